/* One line of an edge list, cut into fields. The text stays as it is. */
#ifndef TSAW_ROW_H
#define TSAW_ROW_H

#include "graphs/names.h"

enum { ROW_FIELDS = 32 };

typedef struct {
    size_t count; /* up to the last field that is not empty; those beyond ROW_FIELDS are ignored */
    Name fields[ROW_FIELDS];
} Row;

/* A tab, a semicolon, a comma or a space: the first of them that parts two fields of the line. */
char row_separator(const char *line);

/* The line ends at \n or \0, or at a # that follows a space. What is in quotes or brackets stays in
 * one field, as do networkx's (0, 1) and {'weight': 2}. Padding and quotes are left out. */
void row_split(const char *line, char separator, Row *row);

/* Whether a program or a person would read it as a number. */
bool field_is_number(Name field);

/* Whether it is one of the words, which end with NULL. Case, spaces, - and _ do not count. */
bool field_is_among(Name field, const char *const words[]);

#endif
