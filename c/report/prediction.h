/* The threshold that the linear theory predicts, from a command line or from a table's command. */
#ifndef TSAW_PREDICTION_H
#define TSAW_PREDICTION_H

#include "setup/geometry.h"
#include "text/read_table.h"
#include "theory/spectrum.h"

typedef struct {
    Threshold threshold; /* its wave is NaN, unless the lattice is one of the paper's */
    double gamma;
    double
        eps_growth; /* of a graph: where a mode first grows. Only a bipartite one's is above ε_c */
    Geometry geometry;
    char command[COMMAND_SIZE];
} Prediction;

/* Adds the flags that a threshold depends on to the program's, and parses them. These two exit if
 * there is no prediction. */
void predict(Prediction *prediction, const Program *program, int argc, char **argv);

/* The table was read from `path`. */
double predicted_eps_c(const Table *table, const char *path);

#endif
