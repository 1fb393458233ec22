/* A file on which a table depends, so that the table's command states its checksum. `flag` is the
 * one that names it. These functions exit with a message when something is wrong. */
#ifndef TSAW_INPUT_FILE_H
#define TSAW_INPUT_FILE_H

#include <stddef.h>

typedef struct {
    char *bytes; /* to be freed */
    size_t size;
} InputFile;

/* Refuses the file if a `checksum` is given and is not its own. Afterwards that is its own, until
 * the next call. */
InputFile input_load(const char *flag, const char *path, size_t limit, const char **checksum);

#endif
