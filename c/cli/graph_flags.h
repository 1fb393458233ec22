/* The graph that a command asks for, and the report on it. */
#ifndef TSAW_GRAPH_FLAGS_H
#define TSAW_GRAPH_FLAGS_H

#include "cli/geometry.h"

/* Sets the geometry's graph and report, and a file's checksum. It exits if there is no such graph.
 */
void make_graph(Geometry *geometry);

#endif
