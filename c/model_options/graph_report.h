/* A report says in one line what a graph turned out to be. Its tables state it. */
#ifndef TSAW_GRAPH_REPORT_H
#define TSAW_GRAPH_REPORT_H

#include <stddef.h>

enum { REPORT_SIZE = 768 };

static inline const char *plural_s(size_t count) { return count == 1 ? "" : "s"; }

#endif
