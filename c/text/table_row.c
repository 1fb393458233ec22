#include "text/table_row.h"

#include "text/number.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

char separator_between(const char *header, const char *row) {
    if (strchr(header, '|') && summarise_row(row, '|').numbers >= 2) return '|';
    header += strspn(header, " \t");
    const char *tab = strchr(header, '\t');
    if (tab && tab[strspn(tab, " \t")] != '\0') return '\t';
    if (strchr(header, ';')) return ';';
    return strchr(header, ',') ? ',' : ' ';
}

Splitter table_splitter(const char *line, char separator) {
    const char *first = line + strspn(line, " \t");
    return (Splitter){separator == '|' && *first == '|' ? first + 1 : line, separator,
                      AS_IN_TABLES};
}

FieldCount split(char *line, char separator, const char **fields, size_t wanted) {
    FieldCount count = {0, 0};
    for (size_t i = 0; i < wanted; i++) fields[i] = "";
    for (Splitter splitter = table_splitter(line, separator); splitter.rest; count.all++) {
        const Field field = next_field(&splitter);
        line[field.start - line + field.length] = '\0';
        if (count.all < wanted) fields[count.all] = field.start;
        if (field.length > 0) count.filled = count.all + 1;
    }
    return count;
}

static bool read_field(Field field, double *value) {
    char copy[LONGEST_NUMBER] = "";
    if (field.length >= sizeof copy) return false;
    memcpy(copy, field.start, field.length);
    char *comma = strchr(copy, ',');
    if (comma) *comma = '.';
    char *exponent = strpbrk(copy, "dD");
    if (exponent) *exponent = 'e';
    *value = NAN;
    return strcasecmp(copy, "nan") == 0 || strcmp(copy, "NA") == 0 || parse_real(copy, value);
}

bool read_cell(const char *cell, double *value) {
    return read_field((Field){cell, (uint32_t)strnlen(cell, LONGEST_NUMBER)}, value);
}

RowSummary summarise_row(const char *line, char separator) {
    RowSummary result = {0};
    Splitter splitter = table_splitter(line, separator);
    for (size_t i = 0; splitter.rest; i++) {
        const Field field = next_field(&splitter);
        double value = 0;
        if (field.length > 0) result.fields = i + 1;
        const bool is_number = read_field(field, &value);
        result.numbers += is_number;
        result.leading_numbers += is_number && result.leading_numbers == i;
        const bool has_digit = isdigit((unsigned char)field.start[strspn(field.start, "+-.")]);
        result.labels += !is_number && !has_digit && result.labels == i;
        result.counting += is_number && value == (double)result.counting &&
                           strspn(field.start, "0123456789") == field.length;
    }
    return result;
}
