/* The cover time: the first t at which every site counts as covered. */
#ifndef TSAW_COVERAGE_H
#define TSAW_COVERAGE_H

#include "measure/observable.h"

/* A site always counts once the walker has stood on it, the start at t = 0. Under RULE_MARKED it
 * also counts once it has received debris, at the end of that step. */
typedef enum { RULE_VISITED, RULE_MARKED } CoverRule;

/* Its one value is the cover time, or NaN if the walk reaches `steps` first. */
Observable coverage_observable(const CoverRule *rule, const Model *model, uint64_t steps);

#endif
