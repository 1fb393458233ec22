/* What the top of an edge list says about its columns. */
#ifndef TSAW_HEADER_H
#define TSAW_HEADER_H

#include "edge_lists/lines.h"
#include "edge_lists/row.h"

typedef struct {
    bool is_header;
    bool names_ends;   /* as source,target does */
    bool is_doubtful;  /* its names suggest other columns than those taken */
    size_t margin;     /* empty columns on the left */
    size_t columns[2]; /* of the ends, from 0 */
} Header;

/* A header names the ends, or has no name for pandas' index, or has words above numbers. */
Header header_read(const Row *first, const Row *second);

/* The first of the next few rows that looks like a header; failing that, the first. */
Cursor header_find(Cursor first);

/* Whether a comment such as "# id from to" puts the ends of this row beyond its first two. */
bool comment_names_ends(const char *comment, const Row *row, size_t columns[2]);

#endif
