/* A table of one's own, in the form of ours, so that plots and fits can read it. */
#include "options/fail.h"
#include "report/report.h"
#include "report/rows.h"
#include "text/print_table.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    Columns columns = {0};
    RowChoice rows = {0};
    Program program = {
        .name = "tsaw-import",
        .summary = "Prints two columns of one table, and the errors of the second, as x, y and "
                   "y_err.\n"
                   "An error that is missing or 0 is printed as nan.",
        .example = "--x time --y 3 digitised.csv",
        .takes_tables = true,
        .options = {{"x", NULL, "the name or number of a column", .text = &columns.x},
                    {"y", NULL, "the same", .text = &columns.y},
                    error_option(&columns)},
    };
    add_row_options(&program, &rows);
    const Tables tables = program_parse(&program, argc, argv);
    if (tables.count > 1) fail(EXIT_USAGE, "name only one table");

    const char *path = tables.paths[0];
    Table table = load_or_fail(path);
    ChosenColumns choice;
    choose_columns(&choice, columns, &table, path);
    choose_rows(&rows, choice.columns.x, &table, path);
    Curve curve;
    Problem problem;
    if (!curve_read(&curve, &table, choice.columns, &problem)) fail_on_table(path, &problem);

    char command[COMMAND_SIZE];
    program_command(&program, command);
    append_word(command, path);
    table_preamble(command);
    printf("x\ty\ty_err\n");
    for (size_t i = 0; i < curve.count; i++) {
        printf("%.15g", curve.x[i]);
        table_rounded(curve.y[i], 15);
        table_rounded(curve.error[i] > 0 ? curve.error[i] : (double)NAN, 15);
        printf("\n");
    }
    curve_free(&curve);
    table_free(&table);
    return finish_output();
}
