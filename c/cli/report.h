/* What the fit programs share: loading tables, and printing one fitted quantity a row. */
#ifndef TSAW_REPORT_H
#define TSAW_REPORT_H

#include "analysis/line.h"
#include "analysis/sheet.h"
#include "cli/program.h"

/* Exits with a message that names the file. */
_Noreturn void fail_on_table(const char *path, const Problem *problem);
Sheet load_or_fail(const char *path);

/* The columns are quantity, at, value, error, and the error's three parts: noise, range and level.
 */
void report_header(const Program *program);

/* `at` is the x or ε that the row belongs to, or NaN. */
void report_estimate(const char *quantity, double at, Estimate estimate);
void report_number(const char *quantity, double value);

/* χ², its degrees of freedom, and the chance of a larger χ² if the points were independent. */
void report_goodness(double chi2, double degrees_of_freedom);

#endif
