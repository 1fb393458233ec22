/* Finding a column by its name, and telling whether a later line names the columns anew. */
#ifndef TSAW_COLUMN_NAMES_H
#define TSAW_COLUMN_NAMES_H

#include <stddef.h>

/* The first of the names that is `name` over its `length`, or the count. Case does not count, and a
 * space, - and _ are alike. */
size_t find_name(const char *const *names, size_t count, const char *name,
                 size_t (*length)(const char *));

typedef struct {
    const char *const *names;
    size_t first, count; /* those before the first have no name */
} ColumnNames;

/* Files that were joined have a header above each part, perhaps in another order. This is what a
 * line below the first header is, judged by the names that it has. */
typedef enum {
    NOT_A_HEADER,
    ALL_NAMES,  /* each once, and nothing else */
    SOME_NAMES, /* it has a word for each column, and only some are the header's */
    NO_NAMES    /* the same with none of them, so it may just be a remark */
} LaterHeader;

/* `row` is the next row. With ALL_NAMES, columns[i] is then the column of the rows' field i. */
LaterHeader read_later_header(ColumnNames header, const char *line, const char *row,
                              size_t *columns);

#endif
