/* One quantity of two fits, compared. */
#include "command/fail.h"
#include "report/report.h"

#include <stdlib.h>

static void print_comparison(const char *name, const Finding *finding) {
    report_result(name, finding->readings[0]);
    for (size_t i = 1; i < finding->count; i++)
        report_reading(name, finding->at[i], finding->readings[i]);
}

int main(int argc, char **argv) {
    const char *quantity = NULL;
    const Program program = {
        .name = "tsaw-compare",
        .summary =
            "Reads the tables of two fits of independent runs. Prints ratio = first / second "
            "and\n"
            "difference = first - second, under each reading that both have. Their noises "
            "add in quadrature,\n"
            "and so do their ranges. chi2 is that of the worse fit.",
        .example = "--quantity gamma square.tsv triangular.tsv",
        .takes_tables = true,
        .options = {{"quantity", "slope", "the row to compare", .text = &quantity}},
    };
    const Tables tables = program_parse(&program, argc, argv);
    if (tables.count != 2) fail(EXIT_USAGE, "name the tables of two fits");

    Finding first = NO_FINDING;
    Finding second = NO_FINDING;
    read_finding_or_fail(&first, tables.paths[0], quantity);
    read_finding_or_fail(&second, tables.paths[1], quantity);
    Finding ratio;
    Finding difference;
    finding_compare(&first, &second, RATIO, &ratio);
    finding_compare(&first, &second, DIFFERENCE, &difference);

    report_header(&program);
    print_comparison("ratio", &ratio);
    print_comparison("difference", &difference);
    report_chi2(ratio.chi2, ratio.freedom);
    return finish_output();
}
