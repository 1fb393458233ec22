/* The rows of tsaw-collapse. */
#ifndef TSAW_ONSET_REPORT_H
#define TSAW_ONSET_REPORT_H

#include "estimators/onset.h"

/* Refuses a rising x that starts below 0: the plateau would be sought after the rise. */
void require_heights(const Curve *curve, const char *path);

/* At the foot, other definitions are readings of their own, and so no part of the errors. */
Collapse collapse_or_fail(const Onsets *onsets);

void report_collapse(const Onsets *onsets, const Collapse *collapse);

/* The further rows of --foot, and the readings. `gamma` is that of --gamma, or NaN. A
 * prediction has no noise by nature, so only a measurement explains what it lacks. */
void report_foot(Onsets *onsets, double gamma, bool is_measured);

#endif
