/* For a program that takes the model flags but walks nowhere, so that make can cache its table like
 * a simulation's. Call these after simulation_parse, in place of simulation_run and
 * simulation_finish. */
#ifndef TSAW_CALCULATION_H
#define TSAW_CALCULATION_H

#include "cli/simulation.h"

/* Prints the table's preamble, without the flags that only a walk needs. Under --plan it prints the
 * cost, which is `seconds` and `bytes` more than that of starting, and exits. */
void calculation_start(Simulation *simulation, double seconds, double bytes);

/* Writes any receipt, checks the output, and returns main's exit status. */
int calculation_finish(const Simulation *simulation);

#endif
