/* A connected graph without loops or repeated edges, as lists of neighbours. graphs/ makes them. */
#ifndef TSAW_GRAPH_H
#define TSAW_GRAPH_H

#include <stdint.h>

/* A random word has 28 bits for the move, so even at this degree a probability is right to 0.05%.
 */
enum { MAX_GRAPH_DEGREE = 1 << 17, MAX_GRAPH_SITES = 1 << 24, MAX_GRAPH_EDGES = 1 << 27 };

/* A point of a square box that wraps, in parts of 2⁻³² of its side. */
typedef struct {
    uint32_t x, y;
} GraphPoint;

typedef struct {
    uint32_t sites;
    uint32_t *first;      /* site i has the neighbours from first[i] to before first[i + 1] */
    uint32_t *neighbours; /* each site's in rising order */
    int64_t *labels;      /* what a table calls each site */
    GraphPoint *points;   /* NULL, unless the sites have places */
    double longest_bond;  /* that two points can have, in their units */

    int least_degree, largest_degree;
    double mean_degree; /* d̄ */
    double met_degree;  /* the mean over the steps of a free walk */
} SiteGraph;

static inline int graph_degree(const SiteGraph *graph, uint32_t site) {
    return (int)(graph->first[site + 1] - graph->first[site]);
}

static inline uint32_t graph_neighbour(const SiteGraph *graph, uint32_t site, int j) {
    return graph->neighbours[graph->first[site] + (uint32_t)j];
}

#endif
