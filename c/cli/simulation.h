/* All that a simulating program needs: it parses, runs and prints. simulations/roughness.c is the
 * model to copy. These functions exit with a message when something is wrong. */
#ifndef TSAW_SIMULATION_H
#define TSAW_SIMULATION_H

#include "cli/flags.h"
#include "cli/old_names.h"
#include "cli/replica_folder.h"
#include "cli/supervise.h"
#include "cli/table.h"
#include "model_options/geometry.h"
#include "options/fail.h"
#include "options/program.h"

#include <stdio.h>

typedef struct {
    /* A program may set these before parsing. */
    bool open_plane;              /* L defaults to a size at which wrapping cannot matter */
    const char *default_replicas; /* NULL for 16 */
    Geometries geometries;        /* other geometries are refused */
    bool walks_nowhere;           /* so the arithmetic does not matter */

    Model model;
    uint64_t replicas, seed, threads;
    int kernel;
    bool only_plan, only_start, small_run;
    Supervision supervision;
    char command[COMMAND_SIZE];
    char model_flags[OPTION_TEXT_SIZE]; /* their names, which --plan tells to make */
    ReplicaFolder folder;
    EndStates end_states;
    Geometry geometry;
} Simulation;

/* Parses the model flags and the program's own. */
void simulation_parse(Simulation *simulation, const Program *program, int argc, char **argv);

/* The value for Observable.kept_replicas that --each-replica asks for. */
uint64_t simulation_kept(const Simulation *simulation, bool each_replica);

/* Does what --batches asks for: the replicas are dealt out in turn, and each batch's mean is kept.
 */
void simulation_batch(const Simulation *simulation, uint64_t batches, Observable *observable);

/* Runs all replicas, then prints the table's preamble. Under --plan it prints the cost and exits,
 * and under --only-replicas it exits once they are stored. */
Results simulation_run(Simulation *simulation, const Observable *observable);

/* Frees the results, checks the output, and returns main's exit status. */
int simulation_finish(Results *results);

#endif
