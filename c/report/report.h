/* What the fit programs share: loading tables, and printing one fitted quantity a row. */
#ifndef TSAW_REPORT_H
#define TSAW_REPORT_H

#include "estimators/curve.h"
#include "estimators/finding.h"
#include "options/program.h"

/* Exits with a message that names the file. */
_Noreturn void fail_on_table(const char *path, const Problem *problem);
Table load_or_fail(const char *path);
void read_finding_or_fail(Finding *finding, const char *path, const char *quantity);

/* The flag --y-err. */
Option error_option(Columns *columns);

typedef struct {
    Columns columns;
    char numbers[2][NAME_SIZE]; /* stand for missing names */
} ChosenColumns;

/* Takes the table's first two columns for any of x and y that is not given, and says so. The choice
 * lasts as long as the table. */
void choose_columns(ChosenColumns *choice, Columns given, Table *table, const char *path);

void require_rising_x(const Curve *curve, const char *x, const Table *table, const char *path);

/* The columns are quantity, at, value, error, and the error's three parts: noise, range and level.
 */
void report_header(const Program *program);

/* `at` is the x or ε that the row belongs to, or NaN. */
void report_estimate(const char *quantity, double at, Estimate estimate);
void report_number(const char *quantity, double value);

/* The quantity under another definition, told apart by `at`. Nothing is printed without a value. */
void report_reading(const char *quantity, double at, Estimate estimate);

/* χ², its degrees of freedom, and the chance of a larger χ² if the points were independent. */
void report_chi2(double chi2, double degrees_of_freedom);

/* The same, with a warning if the fit is poor. */
void report_goodness(double chi2, double degrees_of_freedom);

#endif
