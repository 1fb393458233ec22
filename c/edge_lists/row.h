/* One line of an edge list, cut into fields. The text stays as it is. */
#ifndef TSAW_ROW_H
#define TSAW_ROW_H

#include "text/fields.h"

#include <stddef.h>

enum { ROW_FIELDS = 32 };

typedef struct {
    size_t count; /* up to the last field that is not empty; those beyond ROW_FIELDS are ignored */
    Field fields[ROW_FIELDS];
} Row;

/* A tab, a semicolon, a comma, a space or a |: the first that parts two fields of the line. */
char row_separator(const char *line);

void row_split(const char *line, char separator, Row *row);

/* Whether a program or a person would read it as a number. */
bool field_is_number(Field field);

/* Whether it is a whole number of up to 15 digits, and which. */
bool field_is_whole(Field field, int64_t *value);

/* Whether it is one of the words, which end with NULL. Case, spaces, - and _ do not count. */
bool field_is_among(Field field, const char *const words[]);

/* Whether it is NA, NaN, NULL or the like, as programs write a missing value. */
bool field_is_missing(Field field);

bool field_equals(Field a, Field b);

/* A hash that changes its sign with the order, so that it sums to 0 over a symmetric relation. */
uint64_t skew(uint64_t a, uint64_t b);

#endif
