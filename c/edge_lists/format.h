/* The formats in which networks are saved, and those that a file shows by its keywords. */
#ifndef TSAW_FORMAT_H
#define TSAW_FORMAT_H

#include "edge_lists/lines.h"
#include "text/problem.h"

typedef enum {
    FORMAT_UNKNOWN,
    FORMAT_EDGES,
    FORMAT_ADJACENCY, /* the formats from here to FORMAT_SIF show only in the shape of their rows */
    FORMAT_MATRIX,
    FORMAT_TWO_MODE,
    FORMAT_METIS,
    FORMAT_LGL,
    FORMAT_SIF,
    FORMAT_DIMACS,
    FORMAT_MARKET,
    FORMAT_GRAPHML,
    FORMAT_GEXF,
    FORMAT_GML,
    FORMAT_PAJEK,
    FORMAT_DL,
    FORMATS
} NetworkFormat;

/* As --format spells them, ending with NULL; and as a sentence does. */
extern const char *const FORMAT_WORDS[FORMATS + 1];
extern const char *const FORMAT_NAMES[FORMATS];

/* A network's file as text to free, or NULL. */
char *network_text(const char *bytes, size_t size, Problem *problem);

/* FORMAT_EDGES if no keyword says otherwise. FORMAT_UNKNOWN, with a problem, for a format that
 * nothing here reads. */
NetworkFormat format_by_keywords(const char *text, Problem *problem);

/* Where the word first is in the line, in either case, or NULL. */
const char *line_find(const char *line, const char *word);

#endif
