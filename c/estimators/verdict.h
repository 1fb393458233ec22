/* The rule that turns a claim and a finding into a verdict. paper/README.md states it in words. */
#ifndef TSAW_VERDICT_H
#define TSAW_VERDICT_H

#include "estimators/expectation.h"
#include "estimators/finding.h"

typedef enum { INCONCLUSIVE, REPRODUCED, DIFFERS } Outcome;

typedef struct {
    Outcome outcome;
    char why[PROBLEM_SIZE];
    char remedy[PROBLEM_SIZE]; /* what would decide it; empty unless it is inconclusive */
} Verdict;

Verdict verdict_on(const Expectation *claim, const Finding *finding);

#endif
