/* What the user has settled about an edge list. Zeros leave all to the reader. */
#ifndef TSAW_HINTS_H
#define TSAW_HINTS_H

#include <stdbool.h>
#include <stddef.h>

enum { HEADER_AUTO, HEADER_YES, HEADER_NO };
enum { NAMES_AUTO, NAMES_EXACT, NAMES_LOOSE };

typedef struct {
    int header, names;
    size_t columns[2]; /* from 1 */
    bool is_edge_list; /* whatever the shape of its rows */
} EdgeHints;

#endif
