/* Gephi's GEXF. igraph does not read it, so libxml2 finds its nodes and edges. */
#ifndef TSAW_GEXF_H
#define TSAW_GEXF_H

#include "network_formats/network.h"

/* A program that was built without libxml2 says what to install. */
bool read_gexf(Network *network, const char *bytes, size_t size, Problem *problem);

#endif
