#include "text/later_header.h"

#include "text/table_row.h"

#include <stdio.h>
#include <string.h>

/* The column with that name, which is none of those before `place`; or table->columns. */
static size_t column_called(const Table *table, const char *name, const size_t *columns,
                            size_t place) {
    const size_t column =
        strcmp(table->cells[place], name) == 0 ? place : table_column(table, name);
    for (size_t i = 0; i < place; i++)
        if (columns[i] == column) return table->columns;
    return column;
}

LaterHeader read_later_header(const Table *table, const char *line, const char *row,
                              size_t *columns) {
    const char separator = separator_between(line, row);
    if (!table->has_names || table->command || summarise_row(line, separator).numbers > 0)
        return NOT_A_HEADER;
    const size_t first = table_first_column(table);
    size_t place = 0;
    size_t known = 0;
    for (; place < first; place++) columns[place] = place;
    for (Splitter rest = table_splitter(line, separator); rest.rest;) {
        const Field field = next_field(&rest);
        if (field.length == 0) continue;
        if (place == table->columns) return NOT_A_HEADER;
        char name[256];
        snprintf(name, sizeof name, "%.*s", (int)field.length, field.start);
        columns[place] = column_called(table, name, columns, place);
        known += columns[place++] < table->columns;
    }
    if (place < table->columns) return NOT_A_HEADER;
    return known == 0 ? NO_NAMES : known < place - first ? SOME_NAMES : ALL_NAMES;
}
