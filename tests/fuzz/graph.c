/* Any bytes, read as an edge list, give a message, or a simple graph on which a walker can walk. */
#include "edge_lists/edge_list.h"
#include "engine/step.h"
#include "measure/variance.h"

#include <math.h>
#include <stdlib.h>

static void check_lists(const SiteGraph *graph) {
    for (uint32_t i = 0; i < graph->sites; i++) {
        for (int j = 0; j < graph_degree(graph, i); j++) {
            const uint32_t k = graph_neighbour(graph, i, j);
            if (k == i || k >= graph->sites) abort();
            int ways_back = 0;
            for (int m = 0; m < graph_degree(graph, k); m++)
                ways_back += graph_neighbour(graph, k, m) == i;
            if (ways_back != 1) abort();
        }
    }
}

static void walk_on(const SiteGraph *graph) {
    static Model model = {.beta = 1, .eps = {7, 10}, .scale = 1};
    model.lattice = (Lattice){LATTICE_GRAPH, BOUNDARY_PERIODIC, 0, graph};
    if (deposit_parse("nn", LATTICE_GRAPH, &model.deposit) || !model_prepare(&model)) return;
    Walk walk;
    if (walk_init(&walk, &model, (Stream){1, 0}) != STATUS_OK) abort();
    while (walk.time < 16 && walk_step(&walk) == STATUS_OK) continue;
    if (!isfinite(height_variance(&walk))) abort();
    walk_free(&walk);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    EdgeList list = {0};
    EdgeCounts counts;
    SiteGraph graph = {0};
    Problem problem = {""};
    char *text = network_text((const char *)bytes, size, &problem);
    const EdgeHints hints = {.header = (int)(size % 3), .names = (int)(size / 3 % 3)};
    if (text && edge_list_read(&list, text, hints, &problem) &&
        graph_assemble(&graph, &list.edges, &counts, &problem)) {
        if (counts.edges + counts.loops + counts.repeats != list.edges.count) abort();
        check_lists(&graph);
        walk_on(&graph);
    } else if (problem.text[0] == '\0') {
        abort();
    }
    edge_list_free(&list);
    free(text);
    graph_free(&graph);
    return 0;
}
