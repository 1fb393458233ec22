/* The graph that a command asks for, and the report on it. */
#ifndef TSAW_MAKE_GRAPH_H
#define TSAW_MAKE_GRAPH_H

#include "setup/geometry.h"

/* Sets the geometry's graph and report, and a file's checksum. It exits if there is no such graph.
 */
void make_graph(Geometry *geometry);

#endif
