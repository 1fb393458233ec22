/* Whether the tables that go into one result are of one model, by their "# command:" lines.
 *
 * The model is the program, the flags up to --eps, and the cover's --rule. A table that names none
 * of these flags, such as one of the user's own, goes with any other. */
#ifndef TSAW_MIXTURE_H
#define TSAW_MIXTURE_H

#include "options/option.h"
#include "text/read_table.h"

typedef struct {
    const char *path;
    char *command; /* to be freed; NULL if the table names no model, or gives no row */
} Source;

Source source_of(const Table *table, const char *path);

/* The flag --across. */
Option across_option(const char **across);

/* The flags in which tables may differ, each a list with commas, or NULL. */
typedef struct {
    const char *across;    /* by the user's leave */
    const char *runs_over; /* by the statistic's nature */
} Leave;

/* Both name the flags that differ without leave, and the way out. The first exits. */
void refuse_mixture(const Source *sources, size_t count, Leave leave);
void warn_of_mixture(const Source *sources, size_t count, Leave leave);

bool sources_differ_in(const Source *one, const Source *other, const char *flag);

#endif
