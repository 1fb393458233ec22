/* Matrices, in which a cell that is not 0 is an edge. */
#ifndef TSAW_MATRICES_H
#define TSAW_MATRICES_H

#include "network_formats/network.h"

/* With or without labels. With two modes, the rows and the columns are different sites. */
bool read_matrix(Network *network, Cursor line, bool has_two_modes, Problem *problem);

/* Matrix Market's array, which has a cell a line. */
bool read_market_array(Network *network, const char *text, Problem *problem);

#endif
