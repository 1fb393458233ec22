#include "model_options/input_file.h"

#include "options/fail.h"
#include "text/file.h"
#include "text/hash.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

InputFile input_load(const char *flag, const char *path, size_t limit, const char **checksum) {
    static char own[sizeof "0123456789abcdef"];
    Problem problem;
    InputFile file = {0};
    file.bytes = bytes_load(path, limit, &file.size, &problem);
    if (!file.bytes) fail(EXIT_USAGE, "--%s %s: %s", flag, path, problem.text);
    snprintf(own, sizeof own, "%016" PRIx64, hash_bytes(HASH_START, file.bytes, file.size));
    if (*checksum && strcmp(*checksum, own) != 0)
        fail(EXIT_FAILURE, "--%s %s has changed: its checksum is %s, and not %.40s", flag, path,
             own, *checksum);
    *checksum = own;
    return file;
}
