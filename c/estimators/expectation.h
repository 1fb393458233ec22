/* What a claim says of a number, read from text such as "0.47(2)", "≤ 1.17", "≈ 2" or "4/π". */
#ifndef TSAW_EXPECTATION_H
#define TSAW_EXPECTATION_H

#include "text/problem.h"

typedef enum { BELOW = -1, EQUAL, ABOVE } Relation;

typedef struct {
    Relation relation;
    double value;
    double error;      /* as printed; 0 if none is */
    double tolerance;  /* the error that the wording implies */
    double resolution; /* how finely a value must be measured for an agreement to count */
    bool is_limit;     /* it speaks of a limit, which a finite run may not have reached */
} Expectation;

/* The tolerance is 5% after ≈, ≲ or ≳, and half the last digit for a decimal without an error. */
bool expectation_parse(const char *text, Expectation *expectation, Problem *problem);

/* The resolution unless one is given: 10% of the value, or three of its errors if that is more. */
double expectation_usual_resolution(const Expectation *expectation);

#endif
