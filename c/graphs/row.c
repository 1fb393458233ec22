#include "graphs/row.h"

#include <ctype.h>
#include <string.h>

void row_split(const char *line, char separator, Row *row) {
    Splitter splitter = {line, separator, AS_IN_EDGE_LISTS};
    row->count = 0;
    for (size_t i = 0; i < ROW_FIELDS && splitter.rest; i++) {
        row->fields[i] = next_field(&splitter);
        if (row->fields[i].length > 0) row->count = i + 1;
    }
}

/* In "1 2 {'a': 1, 'b': 2}" the comma belongs to the data. */
char row_separator(const char *line) {
    Row row;
    row_split(line, ' ', &row);
    if (row.count == 3 && row.fields[2].length > 0 && row.fields[2].start[0] == '{' &&
        !strchr(",;", row.fields[2].start[-2]) && row.fields[2].start[-1] == ' ')
        return ' ';
    for (const char *separator = "\t;,"; *separator; separator++) {
        row_split(line, *separator, &row);
        if (row.count > 1) return *separator;
    }
    return ' ';
}

bool field_is_number(Field field) {
    size_t digits = 0;
    for (uint32_t i = 0; i < field.length; i++) {
        const bool is_digit = isdigit((unsigned char)field.start[i]);
        if (!is_digit && !strchr(digits ? "+-.,eE" : "+-.", field.start[i])) return false;
        digits += is_digit;
    }
    return digits > 0;
}

bool field_is_whole(Field field, int64_t *value) {
    *value = 0;
    if (field.length == 0 || field.length > 15) return false;
    for (uint32_t i = 0; i < field.length; i++) {
        if (!isdigit((unsigned char)field.start[i])) return false;
        *value = 10 * *value + (field.start[i] - '0');
    }
    return true;
}

static bool spells(Field field, const char *word) {
    for (uint32_t i = 0; i < field.length; i++)
        if (!strchr(" -_", field.start[i]) && tolower((unsigned char)field.start[i]) != *word++)
            return false;
    return *word == '\0';
}

bool field_is_among(Field field, const char *const words[]) {
    while (*words && !spells(field, *words)) words++;
    return *words != NULL;
}
