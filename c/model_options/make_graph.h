/* The graph on which a program walks, and a report on it. */
#ifndef TSAW_MAKE_GRAPH_H
#define TSAW_MAKE_GRAPH_H

#include "graphs/assemble.h"
#include "model_options/graph_report.h"

/* Appends the graph's size to the report. The graph lasts until the next one is made; it is NULL if
 * there is a problem. */
const SiteGraph *make_graph(const Edges *edges, EdgeCounts *counts, char report[REPORT_SIZE],
                            Problem *problem);

#endif
