#include "run/end_state.h"

#include "run/saved_walk.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum { FORMAT = 1 };
static const char MAGIC[16] = "tsaw end state";

typedef struct {
    char magic[sizeof MAGIC];
    uint64_t format, family, replica;
    uint64_t value_count, scratch_bytes;
    Stage stage;
    uint64_t done;
} Header;

static bool name_file(const char *folder, uint32_t replica, char path[PATH_MAX]) {
    errno = ENAMETOOLONG;
    return snprintf(path, PATH_MAX, "%s/%" PRIu32, folder, replica + 1) < PATH_MAX;
}

/* A longer run has more values, and those stay zero. */
static void transfer_body(BinaryFile *binary, const Header *header, Walk *walk, Notes *notes) {
    transfer(binary, notes->values, header->value_count * sizeof *notes->values);
    notes->done = header->done;
    if (notes->done) return;
    transfer_walk(binary, header->stage.time, walk, notes);
    transfer(binary, notes->scratch, header->scratch_bytes);
}

/* It is no Draft, as waiting for the disk can take longer than a short walk. */
static bool write_file(const char *path, Header *header, Walk *walk, Notes *notes) {
    (void)unlink(path); /* another folder may have a link to it */
    FILE *file = fopen(path, "wb");
    if (!file) return false;
    BinaryFile binary = binary_writer(file);
    transfer(&binary, header, sizeof *header);
    transfer_body(&binary, header, walk, notes);
    const bool written = binary_finish(&binary);
    return fclose(file) == 0 && written;
}

void end_state_save(EndStates *states, const Observable *observable, Stage stage, Walk *walk,
                    Notes *notes) {
    Header header = {.format = FORMAT,
                     .family = states->family,
                     .replica = walk->stream.replica,
                     .value_count = observable->value_count,
                     .scratch_bytes = observable->scratch_bytes,
                     .stage = stage,
                     .done = notes->done};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    char path[PATH_MAX];
    if (states->error) return;
    if (!name_file(states->to, walk->stream.replica, path)) {
        states->error = errno;
    } else if (!write_file(path, &header, walk, notes)) {
        states->error = errno;
        (void)unlink(path);
    }
}

void end_state_delete(const EndStates *states, uint32_t replica) {
    char path[PATH_MAX];
    if (name_file(states->to, replica, path)) (void)unlink(path);
}

/* NULL, with errno set, if the file cannot be opened. A header that cannot be read is zero. */
static FILE *open_file(const char *folder, uint32_t replica, Header *header) {
    char path[PATH_MAX];
    FILE *file = name_file(folder, replica, path) ? fopen(path, "rb") : NULL;
    if (!file || fread(header, sizeof *header, 1, file) != 1) *header = (Header){0};
    return file;
}

static EndStatus judge(const Header *header, const EndStates *states, const Observable *observable,
                       uint32_t replica) {
    if (memcmp(header->magic, MAGIC, sizeof MAGIC) != 0 || header->format != FORMAT ||
        header->family != states->family || header->replica != replica ||
        header->scratch_bytes != observable->scratch_bytes)
        return END_FOREIGN;
    if (header->stage.time > observable->shared_steps ||
        header->value_count > observable->value_count)
        return END_TOO_LATE;
    const Schedule *schedule = observable->schedule;
    const bool misses_a_stop =
        schedule && (header->stage.stop >= schedule->count ||
                     header->stage.time > schedule->times[header->stage.stop]);
    return misses_a_stop && !header->done ? END_FOREIGN : END_OK;
}

EndStatus end_state_check(const EndStates *states, const Observable *observable, uint32_t replica,
                          uint64_t *time) {
    Header header;
    FILE *file = open_file(states->from, replica, &header);
    if (!file) return errno == ENOENT ? END_MISSING : END_DAMAGED;
    const bool is_whole = checked_length(file) >= 0;
    (void)fclose(file);
    *time = header.stage.time;
    return is_whole ? judge(&header, states, observable, replica) : END_DAMAGED;
}

bool end_state_may_replace(const EndStates *states, const Observable *observable,
                           uint32_t replica) {
    Header header;
    FILE *file = open_file(states->to, replica, &header);
    if (!file) return errno == ENOENT;
    const bool is_empty = fseek(file, 0, SEEK_SET) == 0 && fgetc(file) == EOF;
    (void)fclose(file);
    return is_empty || judge(&header, states, observable, replica) == END_OK;
}

uint64_t end_state_time(const EndStates *states, uint32_t replica) {
    if (!states->from) return 0;
    Header header;
    FILE *file = open_file(states->from, replica, &header);
    if (file) (void)fclose(file);
    return header.stage.time;
}

Status end_state_load(const EndStates *states, const Observable *observable, Walk *walk,
                      Notes *notes, uint64_t *stop) {
    Header header;
    FILE *file = open_file(states->from, walk->stream.replica, &header);
    if (!file) return STATUS_BAD_END_STATE;
    Status status = STATUS_OK;
    if (!header.done) {
        walk_free(walk); /* its cells may have become wider than the file's */
        status = walk_init(walk, walk->model, walk->stream);
        *stop = header.stage.stop;
    }
    BinaryFile binary = binary_reader(file);
    binary.ok =
        status == STATUS_OK && judge(&header, states, observable, walk->stream.replica) == END_OK;
    transfer_body(&binary, &header, walk, notes);
    (void)fclose(file);
    return status == STATUS_OK && !binary.ok ? STATUS_BAD_END_STATE : status;
}
