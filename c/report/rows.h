/* The flags --from, --to and --only, which choose the rows of a table.
 *
 * A row that surely lies outside is dropped unread, as it may hold what is no number. Any other bad
 * row is refused or reported. These functions exit if a table will not do. */
#ifndef TSAW_ROWS_H
#define TSAW_ROWS_H

#include "options/program.h"
#include "text/read_table.h"

typedef struct {
    double from, to;
    const char *only;
    const char *where;    /* what --from and --to limit; NULL for x */
    const RealList *also; /* NULL, or empty, or a second range whose rows stay too */
} RowChoice;

enum { ROW_FLAGS = 3 };

/* --from, --to and --only, in that order. */
void row_options(RowChoice *choice, Showing showing, Option options[ROW_FLAGS]);

/* Adds them to a program whose released commands lack them. */
void add_row_options(Program *program, RowChoice *choice);

/* The first step, which may leave no row. */
void apply_only(const RowChoice *choice, Table *table, const char *path);

/* The second. */
void apply_range(const RowChoice *choice, const char *x, Table *table, const char *path);

/* Both, where some row must be left. */
void choose_rows(const RowChoice *choice, const char *x, Table *table, const char *path);

#endif
