/* The graph that a command asks for, and a report on it. A graph lasts until the next one is made.
 * These functions exit with a message if there is no such graph. */
#ifndef TSAW_MAKE_GRAPH_H
#define TSAW_MAKE_GRAPH_H

#include "edge_lists/hints.h"
#include "model/graph.h"

#include <stdbool.h>

enum { REPORT_SIZE = 768 };

/* The file must have the checksum, unless that is NULL. Afterwards it is set. */
const SiteGraph *graph_from_file(const char *path, const char **checksum, bool largest_component,
                                 EdgeHints hints, char report[REPORT_SIZE]);

/* Warns of what was guessed in reading that file. No table says so. */
void graph_tell_doubts(const char *path);

const SiteGraph *graph_from_points(uint64_t points, double degree, uint64_t seed,
                                   char report[REPORT_SIZE]);

#endif
