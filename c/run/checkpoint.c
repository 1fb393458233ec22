#include "run/checkpoint.h"

#include "run/budget.h"
#include "run/hash.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

enum { FORMAT = 1 };
static const char MAGIC[16] = "tsaw checkpoint";

typedef struct {
    char magic[sizeof MAGIC];
    uint64_t format;
    uint64_t command_hash;
    uint64_t value_count, scratch_bytes, cell_count;
    uint64_t slots, lanes, share;
    double cpu_seconds;
} Header;

/* One list of fields serves both directions, so that they cannot drift apart. */
typedef struct {
    FILE *file;
    bool reading;
    bool ok;
    uint64_t hash;
} Channel;

static void transfer(Channel *channel, void *bytes, size_t size) {
    if (!channel->ok || size == 0) return;
    channel->ok = channel->reading ? fread(bytes, size, 1, channel->file) == 1
                                   : fwrite(bytes, size, 1, channel->file) == 1;
    if (!channel->reading) channel->hash = hash_bytes(channel->hash, bytes, size);
}

/* A number that must lie in low … high. After a failure it is `low`, which is safe to use. */
static uint64_t transfer_number(Channel *channel, uint64_t number, uint64_t low, uint64_t high) {
    transfer(channel, &number, sizeof number);
    channel->ok = channel->ok && number >= low && number <= high;
    return channel->ok ? number : low;
}

static void transfer_point(Channel *channel, Point *point, uint64_t time) {
    const int64_t reach = (int64_t)time + KERNEL_STEPS;
    transfer(channel, point, sizeof *point);
    channel->ok = channel->ok && point->x >= -reach && point->x <= reach && point->y >= -reach &&
                  point->y <= reach;
}

/* The heights must be ≥ 0 and leave the stated headroom, or a later step could overflow. */
static bool heights_are_sane(const Landscape *landscape, size_t count) {
    const int64_t highest = landscape_cell_limit(landscape) - landscape->headroom;
    bool sane = true;
    for (uint32_t cell = 0; cell < count; cell++) {
        if (landscape->type == CELL_DOUBLE) {
            const double height = ((const double *)landscape->cells)[cell];
            sane &= !signbit(height) && height < 1e30;
        } else {
            sane &= (uint64_t)landscape_grains(landscape, cell) <= (uint64_t)highest;
        }
    }
    return sane;
}

static void transfer_landscape(Channel *channel, Walk *walk) {
    Landscape *landscape = &walk->landscape;
    const size_t count = landscape_cell_count(&walk->model->lattice);
    const uint64_t type = transfer_number(channel, landscape->type, CELL_INT32, CELL_DOUBLE);
    if (channel->ok && type == CELL_INT64) channel->ok = landscape_widen(landscape) == STATUS_OK;
    channel->ok = channel->ok && type == landscape->type;
    landscape->floor = (int64_t)transfer_number(channel, (uint64_t)landscape->floor, 0,
                                                walk->time / lattice_sites(&walk->model->lattice));
    landscape->headroom = (int64_t)transfer_number(channel, (uint64_t)landscape->headroom, 0,
                                                   (uint64_t)landscape_cell_limit(landscape));
    transfer(channel, landscape->cells, count * landscape_cell_size(landscape));
    if (channel->reading && channel->ok) channel->ok = heights_are_sane(landscape, count);
}

static void transfer_walk(Channel *channel, const Slot *slot, Walk *walk, Notes *notes) {
    const uint64_t last = (uint64_t)walk->model->lattice.side - 1;
    notes->done = transfer_number(channel, notes->done, 0, 1);
    walk->time = transfer_number(channel, walk->time, notes->done ? 0 : slot->time, slot->time);
    walk->site.x = (int32_t)transfer_number(channel, (uint64_t)walk->site.x, 0, last);
    walk->site.y = (int32_t)transfer_number(channel, (uint64_t)walk->site.y, 0, last);
    transfer_point(channel, &walk->position, walk->time);
    transfer_point(channel, &walk->low, walk->time);
    transfer_point(channel, &walk->high, walk->time);
    channel->ok = channel->ok && walk->low.x <= walk->high.x && walk->low.y <= walk->high.y;
    transfer(channel, walk->ties, sizeof walk->ties);
    transfer_landscape(channel, walk);
}

static void transfer_slot(Channel *channel, const Ensemble *ensemble, Slot *slot) {
    const Experiment *experiment = &ensemble->experiment;
    const Schedule *schedule = experiment->observable->schedule;
    const uint64_t first = ensemble->results.replicas;
    slot->end = transfer_number(channel, slot->end, first, first + ensemble_wave_size(ensemble));
    slot->count = (uint32_t)transfer_number(channel, slot->count, 0, ensemble->layout.lanes);
    slot->next = transfer_number(channel, slot->next, first + slot->count, slot->end);
    slot->steps = transfer_number(channel, slot->steps, 0, UINT64_MAX);
    slot->stop = transfer_number(channel, slot->stop, 0, schedule ? schedule->count : UINT64_MAX);
    slot->time = transfer_number(channel, slot->time, 0,
                                 schedule && slot->stop < schedule->count
                                     ? schedule->times[slot->stop]
                                     : observable_steps(experiment->observable));
    for (uint32_t k = 0; k < slot->count && channel->ok; k++) {
        const uint64_t replica = slot->next - slot->count + k;
        slot->walks[k].stream = (Stream){experiment->seed, (uint32_t)replica};
        slot->notes[k].values = ensemble_values(ensemble, replica);
        transfer_walk(channel, slot, &slot->walks[k], &slot->notes[k]);
        transfer(channel, slot->notes[k].scratch, experiment->observable->scratch_bytes);
    }
}

static void transfer_ensemble(Channel *channel, Ensemble *ensemble) {
    Results *results = &ensemble->results;
    const size_t replica_bytes = results->value_count * sizeof(double);
    results->replicas =
        transfer_number(channel, results->replicas, 0, ensemble->experiment.replicas);
    transfer(channel, results->moments, results->value_count * sizeof(Moments));
    transfer(channel, results->kept, results->kept_replicas * replica_bytes);
    transfer(channel, ensemble->wave, ensemble_wave_size(ensemble) * replica_bytes);
    for (uint32_t s = 0; s < ensemble->layout.slots; s++)
        transfer_slot(channel, ensemble, &ensemble->slots[s]);
}

static Header header_for(const char *command, const Experiment *experiment) {
    Header header = {
        .format = FORMAT,
        .command_hash = hash_bytes(HASH_START, command, strlen(command)),
        .value_count = experiment->observable->value_count,
        .scratch_bytes = experiment->observable->scratch_bytes,
        .cell_count = landscape_cell_count(&experiment->model->lattice),
    };
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    return header;
}

bool checkpoint_write(FILE *file, const char *command, Ensemble *ensemble, double cpu_seconds) {
    Channel channel = {.file = file, .ok = true, .hash = HASH_START};
    Header header = header_for(command, &ensemble->experiment);
    header.slots = ensemble->layout.slots;
    header.lanes = ensemble->layout.lanes;
    header.share = ensemble->layout.share;
    header.cpu_seconds = cpu_seconds;
    transfer(&channel, &header, sizeof header);
    transfer_ensemble(&channel, ensemble);
    uint64_t checksum = channel.hash;
    transfer(&channel, &checksum, sizeof checksum);
    return channel.ok && fflush(file) == 0;
}

bool checkpoint_save(const char *path, const char *command, Ensemble *ensemble,
                     double cpu_seconds) {
    char draft[PATH_MAX];
    if (snprintf(draft, sizeof draft, "%s.part", path) >= (int)sizeof draft) {
        errno = ENAMETOOLONG;
        return false;
    }
    FILE *file = fopen(draft, "wb");
    if (!file) return false;
    const bool written =
        checkpoint_write(file, command, ensemble, cpu_seconds) && fsync(fileno(file)) == 0;
    if (fclose(file) == 0 && written && rename(draft, path) == 0) return true;
    const int cause = errno;
    (void)remove(draft);
    errno = cause;
    return false;
}

/* Returns the length of the file before its checksum, or −1 if the checksum is wrong. */
static long checked_length(FILE *file) {
    uint64_t hash = HASH_START;
    uint64_t stored = 0;
    if (fseek(file, -(long)sizeof stored, SEEK_END) != 0) return -1;
    const long length = ftell(file);
    if (length < 0 || fread(&stored, sizeof stored, 1, file) != 1 || fseek(file, 0, SEEK_SET) != 0)
        return -1;
    char buffer[1 << 16];
    for (size_t left = (size_t)length; left > 0;) {
        const size_t size = left < sizeof buffer ? left : sizeof buffer;
        if (fread(buffer, size, 1, file) != 1) return -1;
        hash = hash_bytes(hash, buffer, size);
        left -= size;
    }
    return hash == stored ? length : -1;
}

CheckpointStatus checkpoint_read(FILE *file, const char *command, const Experiment *experiment,
                                 Ensemble *ensemble, double *cpu_seconds) {
    *ensemble = (Ensemble){0};
    Header header;
    if (fread(&header, sizeof header, 1, file) != 1) return CHECKPOINT_DAMAGED;
    if (memcmp(header.magic, MAGIC, sizeof MAGIC) != 0) return CHECKPOINT_FOREIGN;
    const long length = checked_length(file);
    if (length < 0 || fseek(file, sizeof header, SEEK_SET) != 0) return CHECKPOINT_DAMAGED;
    if (header.format > FORMAT) return CHECKPOINT_TOO_NEW;
    const Header expected = header_for(command, experiment);
    if (memcmp(&header, &expected, offsetof(Header, slots)) != 0) return CHECKPOINT_FOREIGN;
    if (header.slots - 1 >= MAX_SLOTS || header.lanes - 1 >= MAX_LANES ||
        header.share - 1 >= MAX_SHARE)
        return CHECKPOINT_DAMAGED;

    const Layout layout = {(uint32_t)header.slots, (uint32_t)header.lanes, (uint32_t)header.share};
    if (budget_memory(experiment, layout) > memory_limit() ||
        ensemble_init(ensemble, experiment, layout) != STATUS_OK)
        return CHECKPOINT_TOO_LARGE;
    Channel channel = {.file = file, .reading = true, .ok = true};
    transfer_ensemble(&channel, ensemble);
    *cpu_seconds = header.cpu_seconds;
    return channel.ok && ftell(file) == length ? CHECKPOINT_OK : CHECKPOINT_DAMAGED;
}
