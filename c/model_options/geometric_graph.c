#include "model_options/geometric_graph.h"

#include "graphs/geometric.h"
#include "model_options/make_graph.h"
#include "options/fail.h"

const SiteGraph *graph_from_points(uint64_t points, double degree, uint64_t seed,
                                   char report[REPORT_SIZE]) {
    const SiteGraph *graph = NULL;
    Problem problem;
    Edges edges;
    if (geometric_edges(&edges, points, degree, seed, &problem))
        graph = make_graph(&edges, &(EdgeCounts){0}, report, &problem);
    edges_free(&edges);
    if (!graph) fail(EXIT_USAGE, "--lattice geometric: %s", problem.text);
    return graph;
}
