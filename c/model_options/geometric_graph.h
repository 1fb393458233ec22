/* --lattice geometric: a graph of random points. */
#ifndef TSAW_GEOMETRIC_GRAPH_H
#define TSAW_GEOMETRIC_GRAPH_H

#include "model/graph.h"
#include "model_options/graph_report.h"

/* Exits with a message if there is no such graph. */
const SiteGraph *graph_from_points(uint64_t points, double degree, uint64_t seed,
                                   char report[REPORT_SIZE]);

#endif
