/* Flags that several simulating programs share: how long to run, and what to print. */
#ifndef TSAW_FLAGS_H
#define TSAW_FLAGS_H

#include "options/option.h"

Option h_max_option(double *h_max, const char *fallback, const char *help);
Option per_octave_option(uint64_t *per_octave);
Option steps_option(uint64_t *steps);
Option each_replica_option(bool *each_replica);
Option batches_option(uint64_t *batches);

/* Exits unless the heights of --at rise. */
void require_rising(const RealList *at);

#endif
