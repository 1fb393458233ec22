#include "report/selection.h"

#include <stdlib.h>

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
                            .text = &selection->rows.where}};
    Option rows[ROW_FLAGS];
    row_options(&selection->rows, ALWAYS_SHOWN, rows);
    const Option average[] = {{"average", NULL,
                               "make one point of each table: the mean of its rows",
                               .on = &selection->average}};
    program_prepend(&selection->program, &rows[ROW_FLAGS - 1], 1);
    if (selection->fits_lines) PREPEND(&selection->program, average);
    program_prepend(&selection->program, rows, ROW_FLAGS - 1);
    if (selection->fits_lines) PREPEND(&selection->program, axes);
    PREPEND(&selection->program, first);
}

/* That of the first row. */
static double read_tag(const Table *table, const char *name, const char *path) {
    Table first = *table;
    first.rows = 1;
    double tag = NAN;
    Problem problem;
    if (!table_quantity(&first, name, &tag, &problem)) fail_on_table(path, &problem);
    return tag;
}

static void divide(Curve *curve, const Selection *selection, const Table *table, const char *path) {
    double *values = curve->spare;
    Problem problem;
    if (!table_quantity(table, selection->per, values, &problem)) fail_on_table(path, &problem);
    for (size_t i = 0; i < curve->count; i++) {
        curve_divide(curve, i, pow(values[i], selection->power));
        if (!isfinite(curve->y[i]))
            fail(EXIT_FAILURE, "%s: line %zu: --per cannot divide by %.40s = %g", path,
                 table->origins[i].line, selection->per, values[i]);
    }
}

static void add_curve(Selection *selection, Table *table, const char *path) {
    ChosenColumns choice;
    choose_columns(&choice, selection->columns, table, path);
    const double tag = selection->tag ? read_tag(table, *selection->tag, path) : 0;
    apply_range(&selection->rows, choice.columns.x, table, path);
    Curve *curve = &selection->curves.items[selection->curves.count++];
    Problem problem;
    if (!curve_read(curve, table, choice.columns, &problem)) fail_on_table(path, &problem);
    curve->tag = tag;
    if (selection->per) divide(curve, selection, table, path);
    if (selection->needs_order) require_rising_x(curve, choice.columns.x, table, path);
    if (selection->average && curve->count == 0)
        fail(EXIT_FAILURE, "%s: no row lies between --from and --to", path);
    if (selection->average) curve_average(curve);
}

static void add_table(Selection *selection, const char *path) {
    Table table = load_or_fail(path);
    apply_only(&selection->rows, &table, path);
    if (table.rows > 0) add_curve(selection, &table, path);
    table_free(&table);
}

void selection_parse(Selection *selection, const Program *program, int argc, char **argv) {
    selection->program = *program;
    selection->program.takes_tables = true;
    add_options(selection);
    const Tables tables = program_parse(&selection->program, argc, argv);
    selection->curves.items = allocate_or_fail((size_t)tables.count, sizeof(Curve));
    for (int i = 0; i < tables.count; i++) add_table(selection, tables.paths[i]);
    if (selection->curves.count == 0) note("--only '%.80s' leaves no row", selection->rows.only);
}

int selection_finish(Selection *selection) {
    curves_free(&selection->curves);
    return finish_output();
}
