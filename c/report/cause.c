#include "report/cause.h"

#include "options/fail.h"
#include "report/report.h"

#include <string.h>

static bool is_new(const char *cause) {
    enum { MOST_CAUSES = 16 };
    static const char *given[MOST_CAUSES];
    for (size_t i = 0; i < MOST_CAUSES; i++) {
        if (given[i] && strcmp(given[i], cause) == 0) return false;
        if (given[i]) continue;
        given[i] = cause;
        break;
    }
    return true;
}

void explain_nan(const char *quantity, Estimate estimate, Causes causes) {
    if (!isnan(estimate.value) && !isnan(estimate.noise)) return;
    const bool has_value = !isnan(estimate.value);
    const char *cause = has_value ? causes.no_error : causes.no_value;
    if (cause && is_new(cause))
        note("%s%s is nan: %s", has_value ? "the error of " : "", quantity, cause);
}

void report_result(const char *quantity, Estimate estimate, Causes causes) {
    explain_nan(quantity, estimate, causes);
    report_estimate(quantity, NAN, estimate);
}

static bool lacks_errors(const Curve *curve) {
    for (size_t i = 0; i < curve->count; i++)
        if (curve->error[i] > 0) return false;
    return curve->count > 0 && curve->replicas == 0;
}

Causes causes_in(Curves curves, const char *own) {
    Causes causes = {own, "noise can take it to where it is undefined; simulate more --replicas"};
    size_t rows = 0;
    for (const Curve *curve = curves.items; curve < curves.items + curves.count; curve++) {
        rows += curve->count;
        if (!lacks_errors(curve)) continue;
        causes.no_error = curve->walks == 1
                              ? "a table has only one replica; simulate more --replicas"
                              : "a table has no errors; --y-err names a column of errors";
    }
    if (rows == 0) causes.no_value = "no row lies between --from and --to";
    if (curves.count == 0) causes.no_value = "--only leaves no row";
    return causes;
}

Causes causes_with_replicas(Curves curves, size_t replicas, const char *own) {
    Causes causes = causes_in(curves, own);
    for (size_t c = 0; causes.no_value == own && c < curves.count; c++) {
        if (curves.items[c].replicas >= replicas) continue;
        causes.no_value = replicas > 2 ? "it needs the columns of at least four replicas; simulate "
                                         "with --each-replica or --batches"
                                       : "it needs the columns of several replicas; simulate with "
                                         "--each-replica or --batches";
    }
    return causes;
}

void count_rows_without_logarithm(Curves curves, const char *follows) {
    size_t count = 0;
    for (const Curve *curve = curves.items; curve < curves.items + curves.count; curve++)
        for (size_t i = 0; i < curve->count; i++) count += curve->y[i] <= 0;
    if (count > 0)
        note("y has no logarithm in %zu row%s, so %s", count, count > 1 ? "s" : "", follows);
}
