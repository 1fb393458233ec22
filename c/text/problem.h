/* Why something could not be read or fitted, in words for the user. */
#ifndef TSAW_PROBLEM_H
#define TSAW_PROBLEM_H

#include <stdbool.h>

enum { PROBLEM_SIZE = 256 };

typedef struct {
    char text[PROBLEM_SIZE];
} Problem;

/* Fills in the problem, and returns false. */
__attribute__((format(printf, 2, 3))) bool complain(Problem *problem, const char *format, ...);

#endif
