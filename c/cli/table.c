#include "cli/table.h"

#include <inttypes.h>
#include <stdio.h>

void table_header(const char *columns, const char *quantity, const Results *results) {
    printf("%s", columns);
    for (uint64_t r = 0; r < results->kept_replicas; r++) printf("\t%s_%" PRIu64, quantity, r + 1);
    printf("\n");
}

void table_mean(const Results *results, size_t i) {
    table_number(results_mean(results, i));
    table_rounded(results_error(results, i), 6);
}

void table_end_row(const Results *results, size_t i) {
    for (uint64_t r = 0; r < results->kept_replicas; r++)
        table_rounded(results_of_replica(results, r, i), 7);
    printf("\n");
}
