#include "model_options/make_graph.h"

#include "options/option.h"

#include <inttypes.h>

/* A program walks on one graph until it exits. */
static SiteGraph the_graph;

static void report_size(char report[REPORT_SIZE], const EdgeCounts *counts) {
    const SiteGraph *graph = &the_graph;
    const size_t edges = graph->first[graph->sites] / 2;
    append(report, REPORT_SIZE,
           "%" PRIu32 " sites and %zu edge%s, with degrees from %d to %d, and %.4g on average",
           graph->sites, edges, plural_s(edges), graph->least_degree, graph->largest_degree,
           graph->mean_degree);
    if (counts->components > 1)
        append(report, REPORT_SIZE,
               ": the largest of %" PRIu32 " components, which have %" PRIu32 " sites in all",
               counts->components, counts->sites);
}

const SiteGraph *make_graph(const Edges *edges, EdgeCounts *counts, char report[REPORT_SIZE],
                            Problem *problem) {
    graph_free(&the_graph);
    if (!graph_assemble(&the_graph, edges, counts, problem)) return NULL;
    report_size(report, counts);
    return &the_graph;
}
