#include "cli/table.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

void table_preamble(const char *command) {
    printf("# format: tsaw-table 1\n# command: %s\n", command);
}

void table_header(const char *columns, const char *quantity, const Results *results) {
    printf("%s", columns);
    for (uint64_t r = 0; r < results->kept_replicas; r++) printf("\t%s_%" PRIu64, quantity, r + 1);
    printf("\n");
}

/* The sign of a NaN differs between processors, so it is not printed. */
void table_rounded(double value, int digits) {
    if (isnan(value))
        printf("\tnan");
    else
        printf("\t%.*g", digits, value);
}

void table_number(double value) { table_rounded(value, 9); }

void table_mean(const Results *results, size_t i) {
    table_number(results_mean(results, i));
    table_rounded(results_error(results, i), 6);
}

void table_end_row(const Results *results, size_t i) {
    for (uint64_t r = 0; r < results->kept_replicas; r++)
        table_rounded(results_of_replica(results, r, i), 7);
    printf("\n");
}
