/* Reading an edge list, as SNAP, KONECT, networkx, pandas, R and spreadsheets write them.
 * c/README.md has the rules. */
#ifndef TSAW_EDGE_LIST_H
#define TSAW_EDGE_LIST_H

#include "graphs/assemble.h"

enum { MAX_EDGE_LIST_BYTES = 1 << 29 };

/* How the text was understood. Lines count from 1. */
typedef struct {
    size_t header_line;     /* 0 for none */
    size_t possible_header; /* the first edge's, if it may be a header that was not recognised */
    size_t columns[2];      /* of the two ends, from 0 */
    size_t late_comments;   /* below the first edge, where they may be edges of names with # */
    char odd_name[32];      /* the first that is no number, if most are */
    bool has_more_columns, has_two_sides;
} EdgeListFormat;

/* Free the edges even if this fails. */
bool edge_list_parse(const char *bytes, size_t size, Edges *edges, EdgeListFormat *format,
                     Problem *problem);

#endif
