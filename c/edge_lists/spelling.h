/* Two spellings of one site. */
#ifndef TSAW_SPELLING_H
#define TSAW_SPELLING_H

#include "edge_lists/names.h"
#include "graphs/assemble.h"

typedef struct {
    uint32_t joined, alike; /* names that were joined to another, and that were only like one */
    Name example[2];        /* of the latter */
} Spellings;

/* A column of numbers that had a gap somewhere comes out of pandas as 1.0, 2.0, … */
Field without_point_zero(Field name);

/* Joins names that are surely one whole number, such as R's 1e+05 and 100000. Names that differ
 * only in case, accents, blanks, quotes or leading zeros are joined `loosely`, or else counted.
 * The sites keep their order. */
bool join_spellings(Names *names, Edges *edges, bool loosely, Spellings *found, Problem *problem);

#endif
