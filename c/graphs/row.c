#include "graphs/row.h"

#include <ctype.h>
#include <string.h>

static bool is_blank(char c) { return c == ' ' || c == '\t'; }

static bool ends_line(const char *c) { return *c == '\n' || *c == '\0'; }

static bool starts_comment(const char *c) {
    return is_blank(c[0]) && c[1] == '#' && (is_blank(c[2]) || ends_line(c + 2));
}

static const char *end_of_field(const char *c, char separator) {
    const bool has_brackets = *c == '(' || *c == '{' || *c == '[';
    const bool has_quotes = *c == '"';
    bool quoted = false;
    for (int depth = 0; !ends_line(c); c++) {
        const bool parts = separator == ' ' ? is_blank(*c) : *c == separator || starts_comment(c);
        if (parts && !quoted && depth <= 0) break;
        quoted ^= has_quotes && *c == '"';
        if (has_brackets) depth += (strchr("({[", *c) != NULL) - (strchr(")}]", *c) != NULL);
    }
    return c;
}

static Name bare(const char *start, const char *end) {
    while (start < end && (is_blank(*start) || *start == '"')) start++;
    while (start < end && (is_blank(end[-1]) || end[-1] == '"')) end--;
    return (Name){start, (uint32_t)(end - start), 0};
}

void row_split(const char *line, char separator, Row *row) {
    row->count = 0;
    for (size_t i = 0; i < ROW_FIELDS; i++) {
        while (is_blank(*line) && (separator == ' ' || *line != separator) && !starts_comment(line))
            line++;
        if (ends_line(line) || starts_comment(line)) return;
        const char *end = end_of_field(line, separator);
        row->fields[i] = bare(line, end);
        if (row->fields[i].length > 0) row->count = i + 1;
        line = end + (separator != ' ' && *end == separator);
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

bool field_is_number(Name field) {
    size_t digits = 0;
    for (uint32_t i = 0; i < field.length; i++) {
        const bool is_digit = isdigit((unsigned char)field.start[i]);
        if (!is_digit && !strchr(digits ? "+-.,eE" : "+-.", field.start[i])) return false;
        digits += is_digit;
    }
    return digits > 0;
}

static bool spells(Name field, const char *word) {
    for (uint32_t i = 0; i < field.length; i++)
        if (!strchr(" -_", field.start[i]) && tolower((unsigned char)field.start[i]) != *word++)
            return false;
    return *word == '\0';
}

bool field_is_among(Name field, const char *const words[]) {
    while (*words && !spells(field, *words)) words++;
    return *words != NULL;
}
