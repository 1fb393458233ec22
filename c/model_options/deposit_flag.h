/* The flag --deposit. */
#ifndef TSAW_DEPOSIT_FLAG_H
#define TSAW_DEPOSIT_FLAG_H

#include "model/deposit.h"
#include "options/option.h"

Option deposit_option(const char **text);

/* Reads the value of --deposit, and respells it canonically. Exits if it is wrong. */
void read_deposit(const char **text, LatticeKind lattice, DepositSet *set);

#endif
