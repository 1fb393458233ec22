/* Reading an edge list, as SNAP, KONECT, networkx, pandas, R and spreadsheets write them.
 * c/README.md has the rules. */
#ifndef TSAW_EDGE_LIST_H
#define TSAW_EDGE_LIST_H

#include "edge_lists/edge_rows.h"

enum { MAX_EDGE_LIST_BYTES = 1 << 29 };

/* How tsaw-edges starts its output, in which nothing is left to guess. */
#define CONVERTED_MARK "# tsaw-edges printed"

/* False for what is no clear edge list: `list->layout.format` then says what else it may be. The
 * names point into the text, whose quoted line breaks it changes. Free the list even if this
 * fails. */
bool edge_list_read(EdgeList *list, char *text, EdgeHints hints, Problem *problem);

#endif
