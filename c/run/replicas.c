#include "run/replicas.h"

#include "run/binary_file.h"

#include <string.h>

enum { FORMAT = 1 };
static const char MAGIC[16] = "tsaw replicas";

typedef struct {
    char magic[sizeof MAGIC];
    uint64_t format;
    Origin origin;
    uint64_t value_count;
    uint64_t count, kept; /* replicas, and the rows of kept values */
} Header;

static bool has_sums(const Header *header) { return header->kept < header->count; }

static size_t row_bytes(const Results *results) { return results->value_count * sizeof(double); }

bool replicas_write(FILE *file, Origin origin, const Results *results) {
    const uint64_t count = results->replicas;
    Header header = {.format = FORMAT,
                     .origin = origin,
                     .value_count = results->value_count,
                     .count = count,
                     .kept = results->kept_replicas < count ? results->kept_replicas : count};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    BinaryFile binary = binary_writer(file);
    transfer(&binary, &header, sizeof header);
    if (has_sums(&header))
        transfer(&binary, results->moments, results->value_count * sizeof(Moments));
    transfer(&binary, results->kept, header.kept * row_bytes(results));
    return binary_finish(&binary);
}

static bool fills(const Header *header, const Results *results, long length) {
    const size_t sums = has_sums(header) ? results->value_count * sizeof(Moments) : 0;
    return header->count - 1 < UINT32_MAX && header->kept <= header->count &&
           sizeof *header + sums + header->kept * row_bytes(results) == (size_t)length;
}

ReplicasStatus replicas_read(FILE *file, uint64_t family, uint64_t most, Results *results,
                             double *spare) {
    Header header;
    const long length = checked_length(file);
    if (length < 0 || fseek(file, 0, SEEK_SET) != 0 || fread(&header, sizeof header, 1, file) != 1)
        return REPLICAS_DAMAGED;
    if (memcmp(header.magic, MAGIC, sizeof MAGIC) != 0 || header.format != FORMAT ||
        header.origin.family != family || header.value_count != results->value_count)
        return REPLICAS_FOREIGN;
    if (header.origin.first != results->replicas || !fills(&header, results, length))
        return REPLICAS_DAMAGED;

    BinaryFile binary = binary_reader(file);
    if (has_sums(&header)) {
        if (header.count > most) return REPLICAS_TOO_MANY;
        if (results->replicas > 0 || header.kept != results->kept_replicas) return REPLICAS_FOREIGN;
        transfer(&binary, results->moments, results->value_count * sizeof(Moments));
        transfer(&binary, results->kept, header.kept * row_bytes(results));
        results->replicas = header.count;
    }
    for (uint64_t r = 0; !has_sums(&header) && r < header.count && results->replicas < most; r++) {
        transfer(&binary, spare, row_bytes(results));
        if (binary.ok) results_add(results, spare);
    }
    return binary.ok ? REPLICAS_OK : REPLICAS_DAMAGED;
}
