/* An edge list, and the reading of its rows once it is known where its edges are. */
#ifndef TSAW_EDGE_ROWS_H
#define TSAW_EDGE_ROWS_H

#include "edge_lists/counts.h"
#include "edge_lists/format.h"
#include "edge_lists/hints.h"
#include "edge_lists/spelling.h"
#include "graphs/assemble.h"

/* How the text was understood, and what was guessed. Lines count from 1, and 0 is none. */
typedef struct {
    NetworkFormat format;
    Cursor start; /* the first row below any title */
    char separator;
    size_t columns[2]; /* of the two ends, from 0 */
    size_t header_line, counts_line;
    size_t possible_header, possible_counts; /* the first edge's line, if it may be that instead */
    size_t late_comments;                    /* below the first edge */
    size_t tagged_line; /* the first like "#cats dogs", which is a comment or an edge */
    size_t missing_rows, missing_line; /* that lack an end, and the first of them */
    size_t kept_missing_line;          /* the first where NA was taken for a name */
    size_t zero_rows;                  /* that have only zeros beside their two ends */
    size_t failed_line;
    char odd_name[32]; /* the first that is no number, if most are */
    bool has_title, has_more_columns, has_two_sides;
    StatedSizes stated;
    Spellings spellings;
    Problem column_doubt; /* why the ends may be in other columns, or empty */
} EdgeLayout;

typedef struct {
    Names names;
    Edges edges;
    EdgeLayout layout;
} EdgeList;

/* Reads the rows from `first` on as edges, in place of any that the list has. Those that repeat the
 * `header` are skipped, unless it is NULL. */
bool edge_rows_read(EdgeList *list, Cursor first, const char *header, int names, Problem *problem);

/* Sites keep their numbers, if all have one of their own. */
bool label_sites(EdgeList *list, Problem *problem);

/* Frees the names and the edges, and keeps the layout. */
void edge_list_free(EdgeList *list);

#endif
