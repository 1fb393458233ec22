/* Files that were joined have a header above each part, perhaps with the columns in another order.
 */
#ifndef TSAW_LATER_HEADER_H
#define TSAW_LATER_HEADER_H

#include "text/read_table.h"

/* What a line below the header is, judged by the header's names that it has. */
typedef enum {
    NOT_A_HEADER,
    ALL_NAMES,  /* each once, and nothing else */
    SOME_NAMES, /* it has a word for each column, and only some are the header's */
    NO_NAMES    /* the same with none of them, so it may just be a remark */
} LaterHeader;

/* `row` is the next row. With ALL_NAMES, columns[i] is then the column of the rows' field i. */
LaterHeader read_later_header(const Table *table, const char *line, const char *row,
                              size_t *columns);

#endif
