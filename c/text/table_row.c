#include "text/table_row.h"

#include "text/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char PADDING[] = " \t\"";

char *trim(char *text, const char *characters) {
    text += strspn(text, characters);
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) length--;
    text[length] = '\0';
    return text;
}

char separator_of(const char *header) {
    header += strspn(header, " \t");
    const char *tab = strchr(header, '\t');
    if (tab && tab[strspn(tab, " \t")] != '\0') return '\t';
    if (strchr(header, ';')) return ';';
    return strchr(header, ',') ? ',' : ' ';
}

/* Cuts off the next field, in place. A separator within quotes belongs to the field. */
static char *next_field(char **rest, char separator) {
    char *start = *rest + (separator == ' ' ? strspn(*rest, " \t") : 0);
    char *end = start;
    for (bool quoted = false; *end; end++) {
        if (!quoted && (*end == separator || (separator == ' ' && *end == '\t'))) break;
        quoted ^= *end == '"';
    }
    *rest = *end ? end + 1 : NULL;
    *end = '\0';
    return trim(start, PADDING);
}

FieldCount split(char *line, char separator, const char **fields, size_t wanted) {
    FieldCount count = {0, 0};
    for (size_t i = 0; line || i < wanted; i++) {
        count.all += line != NULL;
        const char *field = line ? next_field(&line, separator) : "";
        if (i < wanted) fields[i] = field;
        if (*field) count.filled = i + 1;
    }
    return count;
}

bool read_cell(const char *cell, double *value) {
    char copy[LONGEST_NUMBER];
    if (snprintf(copy, sizeof copy, "%s", cell) >= (int)sizeof copy) return false;
    char *comma = strchr(copy, ',');
    if (comma) *comma = '.';
    char *exponent = strpbrk(copy, "dD");
    if (exponent) *exponent = 'e';
    *value = NAN;
    return strcasecmp(copy, "nan") == 0 || strcmp(copy, "NA") == 0 || parse_real(copy, value);
}

Census census(const char *line, char separator, char *copy) {
    Census result = {0, 0, 0, 0};
    memcpy(copy, line, strlen(line) + 1);
    for (size_t i = 0; copy; i++) {
        const char *field = next_field(&copy, separator);
        double value = 0;
        if (*field) result.fields = i + 1;
        const bool is_number = read_cell(field, &value);
        result.numbers += is_number;
        result.leading_numbers += is_number && result.leading_numbers == i;
        result.counting += is_number && value == (double)result.counting &&
                           strspn(field, "0123456789") == strlen(field);
    }
    return result;
}
