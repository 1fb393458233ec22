/* The names of an edge list's sites, numbered in the order in which they appear. */
#ifndef TSAW_NAMES_H
#define TSAW_NAMES_H

#include "text/fields.h"
#include "text/problem.h"

#include <stddef.h>
#include <stdint.h>

/* Part of a text that outlives it. Where the two ends of an edge are numbered apart, `side` tells
 * them apart. */
typedef struct {
    const char *start;
    uint32_t length, side;
} Name;

/* Start it zeroed. */
typedef struct {
    uint32_t count, room;
    Name *names;
    uint32_t *slots; /* 2 · room of them: a name's number plus 1 in the low bits, or 0 */
} Names;

/* Finds the name's number, or gives it the next. False if memory is short, or there are too many.
 */
bool names_number(Names *names, Name name, uint32_t *number, Problem *problem);
bool names_add(Names *names, Field field);
bool names_have(const Names *names, Name name);

/* The name on the first side. */
static inline Name name_of(Field field) { return (Name){field.start, field.length, 0}; }
static inline Field field_of(Name name) { return (Field){name.start, name.length}; }

void names_free(Names *names);

#endif
