#include "run/binary_file.h"

#include "text/hash.h"

#include <errno.h>
#include <sys/statvfs.h>
#include <unistd.h>

BinaryFile binary_writer(FILE *file) {
    return (BinaryFile){.file = file, .ok = true, .hash = HASH_START};
}
BinaryFile binary_reader(FILE *file) {
    return (BinaryFile){.file = file, .reading = true, .ok = true};
}

void transfer(BinaryFile *binary, void *bytes, size_t size) {
    if (!binary->ok || size == 0) return;
    binary->ok = binary->reading ? fread(bytes, size, 1, binary->file) == 1
                                 : fwrite(bytes, size, 1, binary->file) == 1;
    if (!binary->reading) binary->hash = hash_bytes(binary->hash, bytes, size);
}

uint64_t transfer_number(BinaryFile *binary, uint64_t number, uint64_t low, uint64_t high) {
    transfer(binary, &number, sizeof number);
    binary->ok = binary->ok && number >= low && number <= high;
    return binary->ok ? number : low;
}

/* A run can do without any of these files, so they must leave room for its table and figure. */
static bool leaves_room(FILE *file) {
    enum { RESERVE_BYTES = 2 << 20 };
    struct statvfs disk;
    if (fstatvfs(fileno(file), &disk) != 0 || disk.f_blocks == 0) return true;
    errno = ENOSPC;
    return (double)disk.f_bavail * (double)disk.f_frsize >= RESERVE_BYTES;
}

bool binary_finish(BinaryFile *binary) {
    uint64_t checksum = binary->hash;
    transfer(binary, &checksum, sizeof checksum);
    return binary->ok && fflush(binary->file) == 0 && leaves_room(binary->file);
}

long checked_length(FILE *file) {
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

bool draft_open(Draft *draft, const char *path) {
    draft->path = path;
    if (snprintf(draft->temporary, PATH_MAX, "%s.part", path) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return false;
    }
    draft->file = fopen(draft->temporary, "wb");
    return draft->file != NULL;
}

bool draft_close(Draft *draft, bool written) {
    const bool safe = written && fsync(fileno(draft->file)) == 0;
    if (fclose(draft->file) == 0 && safe && rename(draft->temporary, draft->path) == 0) return true;
    const int cause = errno;
    (void)remove(draft->temporary);
    errno = cause;
    return false;
}
