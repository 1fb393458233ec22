/* The sizes that an edge list states, in its first row or in a comment. */
#ifndef TSAW_COUNTS_H
#define TSAW_COUNTS_H

#include "edge_lists/lines.h"
#include "edge_lists/names.h"
#include "edge_lists/row.h"
#include "graphs/assemble.h"

typedef struct {
    uint64_t sites, other_sites, edges; /* 0 if unstated; a matrix has rows, and columns */
} StatedSizes;

typedef enum { NO_COUNTS, PERHAPS_COUNTS, COUNTS } CountsRow;

/* Whether the row, which was read as the first edge, counts the other edges and their sites. */
CountsRow row_counts_the_rest(const Row *row, const Names *names, const Edges *edges);

/* From comments above the first row, such as SNAP's "# Nodes: 4 Edges: 5". */
StatedSizes sizes_in_comments(const char *text, Cursor first);

/* Matrix Market's ROWS COLUMNS ENTRIES. Some collections make a comment of them. Otherwise they are
 * the first row, and `first` moves on. */
StatedSizes market_sizes(const char *text, Cursor *first);

#endif
