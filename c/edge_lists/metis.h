/* The first row of a METIS file: SITES EDGES [CODE [WEIGHTS A SITE]]. Then comes a line for each
 * site, with its neighbours. */
#ifndef TSAW_METIS_H
#define TSAW_METIS_H

#include "edge_lists/lines.h"
#include "text/fields.h"

#include <stdint.h>

typedef struct {
    uint64_t sites, edges;
    uint64_t leading; /* numbers in a line before its neighbours */
    uint64_t stride;  /* 2 if a weight follows each neighbour, or else 1 */
} MetisSizes;

bool metis_sizes(Cursor first, MetisSizes *sizes);

typedef struct {
    Splitter rest;
    uint64_t taken; /* fields */
} MetisLine;

MetisLine metis_line(Cursor line);

/* Skips sizes and weights. It is empty at the end of the line. */
Field next_neighbour(MetisLine *line, const MetisSizes *sizes);

/* An empty line is a site without neighbours, so this skips only comments. */
Cursor next_metis_line(Cursor line);

/* Whether there is a line for each site, and these have each edge from both its ends. */
bool looks_like_metis(Cursor first);

#endif
