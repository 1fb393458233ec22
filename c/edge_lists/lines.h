/* Stepping through the lines of a network's file. */
#ifndef TSAW_LINES_H
#define TSAW_LINES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;        /* from the start of the line to the end of the file */
    size_t number, comments; /* of this line, from 1; and how many so far were skipped as such */
    bool has_tags;           /* #cats is a name, and only "# cats" is a comment */
} Cursor;

Cursor next_line(Cursor line);
bool is_comment(Cursor line);

/* Skips comments, and lines that have nothing but separators. */
Cursor row_from(Cursor line);
Cursor next_row(Cursor line);

const char *skip_blanks(const char *text);

/* A quoted field of a CSV file may span lines. This makes them one, which keeps their count. */
void join_quoted_lines(char *text);

#endif
