/* The flags that settle how an edge list is read. */
#ifndef TSAW_EDGE_LIST_FLAGS_H
#define TSAW_EDGE_LIST_FLAGS_H

#include "options/option.h"

typedef struct {
    int header, names;
    const char *columns;
} EdgeListFlags;

Option header_option(EdgeListFlags *flags);
Option columns_option(EdgeListFlags *flags);
Option names_option(EdgeListFlags *flags);

#endif
