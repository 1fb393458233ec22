/* A file's bytes as plain UTF-8 text, however it was saved. */
#ifndef TSAW_FILE_H
#define TSAW_FILE_H

#include "text/problem.h"

#include <stddef.h>

/* All of a file of at most `limit` bytes, to be freed, or NULL. The path "-" is the standard input.
 */
char *bytes_load(const char *path, size_t limit, size_t *size, Problem *problem);

/* Decodes UTF-8, UTF-16 or UTF-32, drops a byte-order mark, ends lines with \n, and turns no-break
 * spaces into spaces. Other bytes stay as they are. Returns a string to free, or NULL. */
char *text_decode(const char *bytes, size_t size, Problem *problem);

/* The same, but takes what is not UTF-8 for Windows-1252, which includes Latin-1. That is a guess,
 * so it is not for texts whose names must stay whole in any script. */
char *text_decode_western(const char *bytes, size_t size, Problem *problem);

#endif
