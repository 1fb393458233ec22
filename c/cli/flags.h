/* Flags that several programs share. */
#ifndef TSAW_FLAGS_H
#define TSAW_FLAGS_H

#include "cli/option.h"
#include "model/deposit.h"

Option lattice_option(int *kind); /* the paper's two; geometry.h has all */
Option deposit_option(const char **text);
Option h_max_option(double *h_max, const char *fallback, const char *help);
Option per_octave_option(uint64_t *per_octave);
Option steps_option(uint64_t *steps);
Option each_replica_option(bool *each_replica);
Option batches_option(uint64_t *batches);

/* Reads the value of --deposit, and respells it canonically. Exits if it is wrong. */
void read_deposit(const char **text, LatticeKind lattice, DepositSet *set);

#endif
