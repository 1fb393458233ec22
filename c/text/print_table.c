#include "text/print_table.h"

#include <math.h>
#include <stdio.h>

void table_preamble(const char *command) {
    printf("# format: tsaw-table 1\n# command: %s\n", command);
}

/* The sign of a NaN differs between processors, so it is not printed. */
void table_rounded(double value, int digits) {
    if (isnan(value))
        printf("\tnan");
    else
        printf("\t%.*g", digits, value);
}

void table_number(double value) { table_rounded(value, 9); }
