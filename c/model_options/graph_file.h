/* --graph: the graph in an edge list. These functions exit with a message if there is none. */
#ifndef TSAW_GRAPH_FILE_H
#define TSAW_GRAPH_FILE_H

#include "edge_lists/hints.h"
#include "model/graph.h"
#include "model_options/edge_list_flags.h"
#include "model_options/graph_report.h"

EdgeHints hints_of(const EdgeListFlags *flags);

/* The file must have the checksum, unless that is NULL. Afterwards it is set. */
const SiteGraph *graph_from_file(const char *path, const char **checksum, bool largest_component,
                                 const EdgeListFlags *reading, char report[REPORT_SIZE]);

/* Warns of what was guessed in reading that file. No table says so. */
void graph_tell_doubts(const char *path);

#endif
