/* Whether rows are clearly edges. Adjacency lists and SIF have no keywords, and would pass for
 * edge lists with a few more columns. They show in how the columns share their names. */
#ifndef TSAW_SURVEY_H
#define TSAW_SURVEY_H

#include "edge_lists/format.h"

/* FORMAT_UNKNOWN means that they are no clear edge list, and `doubt` says why. For FORMAT_EDGES a
 * lesser doubt may remain; otherwise it is empty. */
NetworkFormat format_by_shape(Cursor first, Problem *doubt);

/* That of the first row with two fields: a site without neighbours shows none. */
char rows_separator(Cursor first);

/* Whether the rows are like "a: b c", or have a list in their second column. */
bool has_inner_lists(Cursor first);

#endif
