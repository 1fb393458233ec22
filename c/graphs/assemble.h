/* From edges to a graph. */
#ifndef TSAW_ASSEMBLE_H
#define TSAW_ASSEMBLE_H

#include "model/graph.h"
#include "text/problem.h"

#include <stddef.h>

typedef struct {
    uint32_t from, to;
} Edge;

/* Edges as they came, between the sites 0 … sites − 1. */
typedef struct {
    uint32_t sites;
    size_t count, room;
    Edge *edges;
    int64_t *labels;    /* as in a graph */
    GraphPoint *points; /* likewise */
    double longest_bond;
} Edges;

/* False if memory is short, or there are too many. */
bool edges_add(Edges *edges, Edge edge, Problem *problem);
void edges_free(Edges *edges);

/* What the edges turned out to be. */
typedef struct {
    size_t edges, loops, repeats; /* an edge in both directions is one edge and one repeat */
    uint32_t sites, components;
} EdgeCounts;

/* Makes the graph of the largest component, without loops and repeats. Of two as large, it takes
 * the one with the first site. Free the graph even if this fails. */
bool graph_assemble(SiteGraph *graph, const Edges *edges, EdgeCounts *counts, Problem *problem);
void graph_free(SiteGraph *graph);

#endif
