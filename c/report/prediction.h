/* The threshold that the linear theory predicts, from a command line or from a table's command. */
#ifndef TSAW_PREDICTION_H
#define TSAW_PREDICTION_H

#include "model_options/geometry.h"
#include "text/read_table.h"
#include "theory/spectrum.h"

typedef struct {
    Threshold threshold; /* its wave is NaN, unless the lattice is one of the paper's */
    double gamma;
    double eps_growth; /* of a graph: where a mode first grows; above ε_c only if bipartite */
    Geometry geometry;
    char command[COMMAND_SIZE];
} Prediction;

/* Adds the flags that a threshold depends on to the program's, and parses them. These two exit if
 * there is no prediction. */
void predict(Prediction *prediction, const Program *program, int argc, char **argv);

/* Takes them from the command of the table, which was read from `path`. If that will not do, it
 * asks the user to give the `remedy`. The answer lasts until the next call. */
const Prediction *predict_for_table(const Program *program, const Table *table, const char *path,
                                    const char *remedy);

#endif
