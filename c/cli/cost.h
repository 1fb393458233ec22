/* What a run costs: the estimate of --plan, and the measurement of --receipt. */
#ifndef TSAW_COST_H
#define TSAW_COST_H

#include <stdint.h>

typedef struct {
    const char *command, *model_flags, *kernel;
    double steps, bytes, cpu_seconds;
    int decimals; /* of the seconds */
} Plan;

/* Prints a name and a value on each line. More such lines may follow. */
void print_plan(Plan plan);

/* The CPU time of this process so far. */
double cpu_seconds_now(void);

/* Does nothing if the path is NULL, and exits if it cannot be written. */
void write_receipt(const char *path, uint64_t steps, double cpu_seconds);

#endif
