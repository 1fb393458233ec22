#include "report/selection.h"

#include "text/number.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PREPEND(program, options) \
    program_prepend(program, options, sizeof(options) / sizeof *(options))

Option axis_option(const char *name, const char *fallback, const char *help, int *axis) {
    static const char *const AXES[] = {"linear", "log", "loglog", "sqrt", NULL};
    return (Option){name, fallback, help, .choice = axis, .choices = AXES};
}

/* The order is that of the command in a fit's table, so it must stay. */
static void add_options(Selection *selection) {
    Columns *columns = &selection->columns;
    const Option first[] = {
        {"x", columns->x,
         columns->x ? "the name or number of x"
                    : "the name or number of x; by default the first column",
         .text = &columns->x},
        {"y", columns->y,
         columns->y ? "the same for y" : "the same for y; by default the second column",
         .text = &columns->y},
        error_option(columns),
        {"per", NULL, "divide y by this quantity", .text = &selection->per},
        {"power", "1", "raised to this power", .real = &selection->power, .min = -16, .max = 16}};
    const Option axes[] = {axis_option("x-scale", "linear",
                                       "fit against x, ln x, ln ln x or its root",
                                       &selection->x_axis),
                           axis_option("y-scale", "linear", "the same for y", &selection->y_axis),
                           {"where", NULL, "the quantity that --from and --to limit; by default x",
                            .text = &selection->where}};
    const Option range[] = {
        {"from", "-inf", "the smallest x to use", .real = &selection->from, .min = -INFINITY,
         .max = INFINITY},
        {"to", "inf", "the largest", .real = &selection->to, .min = -INFINITY, .max = INFINITY}};
    const Option average[] = {{"average", NULL,
                               "make one point of each table: the mean of its rows",
                               .on = &selection->average}};
    const Option only[] = {
        {"only", NULL, "use only such rows, as in 'eps=0.1,window=4:9'", .text = &selection->only}};
    PREPEND(&selection->program, only);
    if (selection->fits_lines) PREPEND(&selection->program, average);
    PREPEND(&selection->program, range);
    if (selection->fits_lines) PREPEND(&selection->program, axes);
    PREPEND(&selection->program, first);
}

/* One table, on its way to a curve. */
typedef struct {
    const char *path;
    Table table;
    double *values;
    bool *keep;
} Source;

static void read_values(const Source *source, const char *name) {
    Problem problem;
    if (!table_quantity(&source->table, name, source->values, &problem))
        fail_on_table(source->path, &problem);
}

/* Returns whether any row is left. */
static bool narrow(const Source *source, const char *name, double from, double to) {
    read_values(source, name);
    bool any = false;
    for (size_t i = 0; i < source->table.rows; i++) {
        source->keep[i] = source->keep[i] && source->values[i] >= from && source->values[i] <= to;
        any = any || source->keep[i];
    }
    return any;
}

/* The other rows are dropped at once, as they may hold what is no number. */
static bool apply_only(Source *source, const char *only) {
    char text[OPTION_TEXT_SIZE] = "";
    append(text, sizeof text, "%s", only);
    bool any = true;
    for (char *rest = text; rest;) {
        char *upper = strsep(&rest, ",");
        const char *name = strsep(&upper, "=");
        const char *lower = upper ? strsep(&upper, ":") : "";
        double from = 0;
        double to = 0;
        if (!parse_real(lower, &from) || !parse_real(upper ? upper : lower, &to) || from > to)
            fail(EXIT_USAGE,
                 "--only '%.80s': expected NAME=VALUE or NAME=FROM:TO, with commas "
                 "between",
                 only);
        any = narrow(source, name, from, to);
    }
    table_keep_rows(&source->table, source->keep);
    memset(source->keep, true, source->table.rows * sizeof *source->keep);
    return any;
}

static Curve read_curve(const Source *source, const Selection *selection) {
    ChosenColumns choice;
    choose_columns(&choice, selection->columns, &source->table, source->path);
    Curve curve;
    Problem problem;
    if (!curve_read(&curve, &source->table, choice.columns, &problem))
        fail_on_table(source->path, &problem);
    if (selection->tag) {
        read_values(source, *selection->tag);
        curve.tag = source->values[0];
    }
    if (selection->per) read_values(source, selection->per);
    for (size_t i = 0; selection->per && i < curve.count; i++)
        curve_divide(&curve, i, pow(source->values[i], selection->power));
    if (!selection->has_windows)
        narrow(source, selection->where ? selection->where : choice.columns.x, selection->from,
               selection->to);
    curve_filter(&curve, source->keep);

    for (size_t i = 1; selection->needs_order && i < curve.count; i++)
        if (curve.x[i] <= curve.x[i - 1])
            fail(EXIT_FAILURE, "%s: x must rise from row to row", source->path);
    if (selection->average && curve.count == 0)
        fail(EXIT_FAILURE, "%s: no row lies between --from and --to", source->path);
    if (selection->average) curve_average(&curve);
    return curve;
}

static void add_table(Selection *selection, const char *path) {
    Source source = {path, load_or_fail(path), NULL, NULL};
    source.values = allocate_or_fail(source.table.rows, sizeof *source.values);
    source.keep = allocate_or_fail(source.table.rows, sizeof *source.keep);
    memset(source.keep, true, source.table.rows * sizeof *source.keep);
    if (!selection->only || apply_only(&source, selection->only))
        selection->curves.items[selection->curves.count++] = read_curve(&source, selection);
    free(source.keep);
    free(source.values);
    table_free(&source.table);
}

void selection_parse(Selection *selection, const Program *program, int argc, char **argv) {
    selection->program = *program;
    selection->program.takes_tables = true;
    add_options(selection);
    const Tables tables = program_parse(&selection->program, argc, argv);
    selection->curves.items = allocate_or_fail((size_t)tables.count, sizeof(Curve));
    for (int i = 0; i < tables.count; i++) add_table(selection, tables.paths[i]);
    if (selection->curves.count == 0) note("--only '%.80s' leaves no row", selection->only);
}

int selection_finish(Selection *selection) {
    curves_free(&selection->curves);
    return finish_output();
}
