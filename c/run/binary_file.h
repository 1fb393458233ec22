/* Binary files with a checksum. One list of fields serves both reading and writing, so that the two
 * cannot drift apart. Numbers are in the machine's byte order. */
#ifndef TSAW_BINARY_FILE_H
#define TSAW_BINARY_FILE_H

#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    bool reading;
    bool ok; /* after a failure, nothing more is transferred */
    uint64_t hash;
} BinaryFile;

BinaryFile binary_writer(FILE *file);
BinaryFile binary_reader(FILE *file);

void transfer(BinaryFile *binary, void *bytes, size_t size);

/* A number that must lie in low … high. After a failure it is `low`, which is safe to use. */
uint64_t transfer_number(BinaryFile *binary, uint64_t number, uint64_t low, uint64_t high);

/* Appends the checksum. False, with errno set, if any write has failed. */
bool binary_finish(BinaryFile *binary);

/* Returns the length of the file before its checksum, or −1 if the checksum is wrong. */
long checked_length(FILE *file);

/* A file that replaces the one at `path` in one move, so that a failure leaves the old one whole.
 */
typedef struct {
    FILE *file;
    const char *path;
    char temporary[PATH_MAX];
} Draft;

/* Both return false, with errno set, on failure. `written` says whether the draft is whole. */
bool draft_open(Draft *draft, const char *path);
bool draft_close(Draft *draft, bool written);

#endif
