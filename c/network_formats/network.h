/* A network as tsaw-edges holds it, whatever its file's format. */
#ifndef TSAW_NETWORK_H
#define TSAW_NETWORK_H

#include "edge_lists/edge_rows.h"

typedef struct Copy Copy;

/* Start it zeroed. The sites have names, or else they are 1 … list.edges.sites. */
typedef struct {
    EdgeList list;
    Copy *copies;    /* of names that are not in the file's text */
    Problem warning; /* what the file has that the network lacks, or empty */
} Network;

/* These are false if memory is short, or a limit is passed. */
bool network_site(Network *network, Name name, uint32_t *site, Problem *problem);
bool network_copied_site(Network *network, const char *name, uint32_t *site, Problem *problem);
bool network_numbered_sites(Network *network, uint64_t count, Problem *problem);

/* Joins two numbered sites, as that line of the file asks. */
bool network_join(Network *network, Field from, Field to, size_t line, Problem *problem);

void network_free(Network *network);

#endif
