/* Pajek and UCINET write more than igraph reads. This puts such files in the plain form. */
#ifndef TSAW_DIALECTS_H
#define TSAW_DIALECTS_H

#include "edge_lists/format.h"

/* Returns a text to free, or NULL if there is no plain form, or no memory. If the file has several
 * networks, that is the first, and the warning says so. */
char *plain_dialect(NetworkFormat format, const char *text, Problem *warning);

#endif
