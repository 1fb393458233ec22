#include "analysis/sheet.h"

#include "model/number.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { TABLE_FORMAT = 1, LONGEST_NUMBER = 64 };

static const char PADDING[] = " \t\"";
static const char NO_HEADER[] = "found no header row with numbers below it; name the columns in a "
                                "line without #, separated as the rows are";
static const char DIGITS[] = "0123456789";

static char *trim(char *text, const char *characters) {
    text += strspn(text, characters);
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) length--;
    text[length] = '\0';
    return text;
}

static char separator_of(const char *header) {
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

typedef struct {
    size_t all, filled; /* the second without empty fields at the end */
} FieldCount;

/* Stores exactly `wanted` fields; those that the line lacks are empty. */
static FieldCount split(char *line, char separator, const char **fields, size_t wanted) {
    FieldCount count = {0, 0};
    for (size_t i = 0; line || i < wanted; i++) {
        count.all += line != NULL;
        const char *field = line ? next_field(&line, separator) : "";
        if (i < wanted) fields[i] = field;
        if (*field) count.filled = i + 1;
    }
    return count;
}

static bool read_cell(const char *cell, double *value) {
    char copy[LONGEST_NUMBER];
    if (snprintf(copy, sizeof copy, "%s", cell) >= (int)sizeof copy) return false;
    char *comma = strchr(copy, ',');
    if (comma) *comma = '.';
    *value = NAN;
    return strcasecmp(copy, "nan") == 0 || parse_real(copy, value);
}

typedef struct {
    size_t fields, numbers;
} Census;

/* Spoils `copy`, which has room for the line. */
static Census census(const char *line, char separator, char *copy) {
    Census result = {0, 0};
    memcpy(copy, line, strlen(line) + 1);
    for (size_t i = 0; copy; i++) {
        const char *field = next_field(&copy, separator);
        double value = 0;
        if (*field) result.fields = i + 1;
        result.numbers += read_cell(field, &value);
    }
    return result;
}

static bool read_comment(char *comment, Sheet *sheet, Problem *problem) {
    static const char COMMAND[] = "command:";
    static const char FORMAT[] = "format: tsaw-table";
    comment = trim(comment + 1, " \t\",;");
    if (strncmp(comment, COMMAND, strlen(COMMAND)) == 0) sheet->command = comment + strlen(COMMAND);
    if (strncmp(comment, FORMAT, strlen(FORMAT)) == 0 &&
        strtol(comment + strlen(FORMAT), NULL, 10) > TABLE_FORMAT)
        return complain(problem, "its format is newer than this program");
    return true;
}

/* Collects the lines that have content, with their numbers in sheet->lines. */
static bool gather_lines(Sheet *sheet, char **lines, size_t *count, Problem *problem) {
    char *rest = sheet->text;
    for (size_t number = 1; rest; number++) {
        char *line = strsep(&rest, "\n");
        char *first = line + strspn(line, " \t\",;");
        if (*first == '#' && !read_comment(first, sheet, problem)) return false;
        if (*first == '#' || *first == '\0' || strncmp(first, "```", 3) == 0) continue;
        sheet->lines[*count] = number;
        lines[(*count)++] = line;
    }
    return true;
}

static bool find_header(Sheet *sheet, char *const *lines, size_t count, char *copy,
                        size_t *header) {
    for (*header = 0; *header + 1 < count; ++*header) {
        sheet->separator = separator_of(lines[*header]);
        const Census names = census(lines[*header], sheet->separator, copy);
        sheet->columns = names.fields;
        if (names.fields >= 2 && names.numbers == 0 &&
            census(lines[*header + 1], sheet->separator, copy).numbers > 0)
            return true;
    }
    return false;
}

/* lines[0] is the header. */
static bool split_rows(Sheet *sheet, char *const *lines, size_t rows, size_t size,
                       Problem *problem) {
    if (rows * sheet->columns > 4 * size)
        return complain(problem, "its rows are much shorter than its header");
    sheet->cells = calloc((rows + 1) * sheet->columns, sizeof *sheet->cells);
    if (!sheet->cells) return complain(problem, "out of memory");
    split(lines[0], sheet->separator, sheet->cells, sheet->columns);
    for (size_t row = 0; row < rows; row++) {
        const FieldCount fields = split(lines[row + 1], sheet->separator,
                                        &sheet->cells[(row + 1) * sheet->columns], sheet->columns);
        const bool too_many = fields.filled > sheet->columns;
        if (too_many || (sheet->separator == ' ' ? fields.filled : fields.all) < sheet->columns)
            return complain(problem, "line %zu has %zu fields, but the header has %zu%s",
                            sheet->lines[row], fields.filled, sheet->columns,
                            sheet->separator == ',' && too_many
                                ? "; with commas between fields, write decimals with a point"
                                : "");
    }
    sheet->rows = rows;
    for (size_t c = 0; c < sheet->columns; c++)
        if (*sheet->cells[c] && sheet_column(sheet, sheet->cells[c]) != c)
            return complain(problem, "two columns are named '%.40s'", sheet->cells[c]);
    return true;
}

bool sheet_parse(const char *bytes, size_t size, Sheet *sheet, Problem *problem) {
    *sheet = (Sheet){.text = text_decode(bytes, size, problem)};
    if (!sheet->text) return false;
    size = strlen(sheet->text) + 1;
    size_t most_lines = 1;
    for (const char *c = sheet->text; *c; c++) most_lines += *c == '\n';
    char **lines = calloc(most_lines, sizeof *lines);
    char *copy = malloc(size);
    sheet->lines = calloc(most_lines, sizeof *sheet->lines);

    size_t count = 0;
    size_t header = 0;
    bool ok = lines && copy && sheet->lines;
    if (!ok) complain(problem, "out of memory");
    ok = ok && gather_lines(sheet, lines, &count, problem);
    if (ok && !find_header(sheet, lines, count, copy, &header)) {
        complain(problem, "%s", count ? NO_HEADER : "it is empty");
        ok = false;
    }
    if (ok) {
        memmove(sheet->lines, sheet->lines + header + 1,
                (count - header - 1) * sizeof *sheet->lines);
        ok = split_rows(sheet, lines + header, count - header - 1, size, problem);
    }
    free(lines);
    free(copy);
    return ok;
}

bool sheet_load(const char *path, Sheet *sheet, Problem *problem) {
    *sheet = (Sheet){0};
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file) return complain(problem, "%s", strerror(errno));
    char *bytes = malloc(MAX_SHEET_BYTES + 1);
    const size_t size = bytes ? fread(bytes, 1, MAX_SHEET_BYTES + 1, file) : 0;
    bool ok = false;
    if (!bytes || ferror(file))
        complain(problem, "%s", strerror(errno));
    else if (size > MAX_SHEET_BYTES)
        complain(problem, "it is larger than the limit of %d MB", MAX_SHEET_BYTES >> 20);
    else
        ok = sheet_parse(bytes, size, sheet, problem);
    free(bytes);
    if (file != stdin) (void)fclose(file);
    return ok;
}

void sheet_free(Sheet *sheet) {
    free(sheet->cells);
    free(sheet->lines);
    free(sheet->text);
    *sheet = (Sheet){0};
}

static int name_letter(char c) { return c == ' ' || c == '-' ? '_' : tolower((unsigned char)c); }

static bool same_name(const char *a, const char *b) {
    for (; name_letter(*a) == name_letter(*b); a++, b++)
        if (*a == '\0') return true;
    return false;
}

size_t sheet_column(const Sheet *sheet, const char *name) {
    size_t column = 0;
    while (column < sheet->columns && !same_name(sheet->cells[column], name)) column++;
    return column;
}

/* As in 1,234 or 12.500. */
static bool could_group_thousands(const char *cell, char mark) {
    cell += *cell == '-';
    const size_t lead = strspn(cell, DIGITS);
    return lead >= 1 && lead <= 3 && *cell != '0' && cell[lead] == mark &&
           strspn(cell + lead + 1, DIGITS) == 3 && cell[lead + 4] == '\0';
}

/* Whether some number in the table has `mark` where only a decimal sign can be. */
static bool is_decimal_sign(const Sheet *sheet, char mark) {
    double value = 0;
    for (size_t i = sheet->columns; i < (sheet->rows + 1) * sheet->columns; i++) {
        const char *cell = sheet->cells[i];
        if (strchr(cell, mark) && !could_group_thousands(cell, mark) && read_cell(cell, &value))
            return true;
    }
    return false;
}

bool sheet_numbers(const Sheet *sheet, size_t column, double *numbers, Problem *problem) {
    int commas = -1; /* whether they are decimal signs; looked up when first needed */
    for (size_t row = 0; row < sheet->rows; row++) {
        const char *cell = sheet->cells[(row + 1) * sheet->columns + column];
        if (!read_cell(cell, &numbers[row]))
            return complain(problem, "line %zu: '%.40s' in column %.40s is not a plain number",
                            sheet->lines[row], cell, sheet->cells[column]);
        const bool has_comma = strchr(cell, ',') != NULL;
        if (!has_comma && !could_group_thousands(cell, '.')) continue;
        if (commas < 0) commas = is_decimal_sign(sheet, ',');
        if (has_comma ? could_group_thousands(cell, ',') && (!commas || is_decimal_sign(sheet, '.'))
                      : commas)
            return complain(problem,
                            "line %zu: '%.40s' could be a decimal or have a thousands separator; "
                            "write all numbers with a decimal point and no separator",
                            sheet->lines[row], cell);
    }
    return true;
}

bool sheet_flag(const Sheet *sheet, const char *name, char *value, size_t size) {
    char flag[LONGEST_NUMBER];
    if (!sheet->command || snprintf(flag, sizeof flag, " --%s ", name) >= (int)sizeof flag)
        return false;
    const char *start = strstr(sheet->command, flag);
    if (!start) return false;
    start += strlen(flag);
    start += *start == '\'';
    return snprintf(value, size, "%.*s", (int)strcspn(start, "' "), start) < (int)size;
}
