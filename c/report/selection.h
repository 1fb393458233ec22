/* The flags with which a statistic picks its curves out of tables, and those curves. */
#ifndef TSAW_SELECTION_H
#define TSAW_SELECTION_H

#include "analysis/points.h"
#include "command/fail.h"
#include "report/report.h"
#include "report/rows.h"

typedef struct {
    /* A program may set these before parsing. */
    Columns columns;  /* its defaults; NULL for the table's first two */
    bool fits_lines;  /* it takes --x-scale, --y-scale, --where and --average */
    bool needs_order; /* x must rise from row to row */
    const char **tag; /* where a flag of the program's will name each curve's tag */
    RowChoice rows;   /* only its `also` */

    const char *per;
    double power;
    int x_axis, y_axis;
    bool average;
    Program program; /* with all flags */
    Curves curves;   /* one for each table that --only leaves something of */
} Selection;

/* For Program.weights. */
#define LINE_WEIGHTS \
    "1/error^2 of each point, on the fitted axis; chi2 takes the points as independent."

Option axis_option(const char *name, const char *fallback, const char *help, int *axis);

/* Parses these flags and the program's own, and reads the tables. It exits if either is wrong. */
void selection_parse(Selection *selection, const Program *program, int argc, char **argv);

/* Frees the curves, checks the output, and returns main's exit status. */
int selection_finish(Selection *selection);

#endif
