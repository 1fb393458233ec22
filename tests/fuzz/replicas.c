/* The input is a file of replicas without its first words and its checksum, which are put right. */
#include "run/replicas.h"
#include "text/hash.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *rest, size_t count) {
    enum { FAMILY = 7, VALUES = 2, KEPT = 3, MOST = 8 };
    static const struct {
        char magic[16];
        uint64_t format, family;
    } START = {"tsaw replicas", 1, FAMILY};
    const size_t length = sizeof START + count;
    uint8_t *bytes = malloc(length + sizeof(uint64_t));
    if (!bytes) return 0;
    memcpy(bytes, &START, sizeof START);
    memcpy(bytes + sizeof START, rest, count);
    const uint64_t checksum = hash_bytes(HASH_START, bytes, length);
    memcpy(bytes + length, &checksum, sizeof checksum);

    FILE *file = fmemopen(bytes, length + sizeof checksum, "rb");
    Results results;
    double spare[VALUES];
    if (!file || !results_init(&results, VALUES, KEPT)) abort();
    replicas_read(file, FAMILY, MOST, &results, spare);
    if (results.replicas > MOST) abort();
    results_free(&results);
    free(bytes);
    return fclose(file);
}
