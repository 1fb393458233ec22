/* Formats that list a site's neighbours, or an edge, in each line. All start at the first row. */
#ifndef TSAW_LISTS_H
#define TSAW_LISTS_H

#include "network_formats/network.h"

/* SITE NEIGHBOUR…, or SITE: NEIGHBOUR, … */
bool read_adjacency_list(Network *network, Cursor line, Problem *problem);

/* Cytoscape's SITE RELATION NEIGHBOUR… */
bool read_sif(Network *network, Cursor line, Problem *problem);

bool read_metis(Network *network, Cursor line, Problem *problem);

/* Any problem with edges or arcs. igraph reads only those of flows and of cliques. */
bool read_dimacs(Network *network, Cursor line, Problem *problem);

#endif
