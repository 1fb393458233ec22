#include "text/read_table.h"

#include "text/file.h"
#include "text/number.h"
#include "text/table_row.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TABLE_FORMAT = 1 };

static const char DIGITS[] = "0123456789";

static bool read_comment(const char *comment, Sheet *sheet, Problem *problem) {
    static const char COMMAND[] = "command:";
    static const char FORMAT[] = "format: tsaw-table";
    if (strncmp(comment, COMMAND, strlen(COMMAND)) == 0) sheet->command = comment + strlen(COMMAND);
    if (strncmp(comment, FORMAT, strlen(FORMAT)) == 0 &&
        strtol(comment + strlen(FORMAT), NULL, 10) > TABLE_FORMAT)
        return complain(problem, "its format is newer than this program");
    return true;
}

/* The lines that have content, and what has been found out about them. */
typedef struct {
    char **lines;
    char **comments; /* the one just above each line, or NULL */
    size_t count;
    char *copy;       /* room for any line */
    size_t first_row; /* the lines from here on are rows */
    char *header;     /* NULL if the columns have no names */
} Outline;

/* Also puts the lines' numbers into sheet->lines. */
static bool gather_lines(Sheet *sheet, Outline *outline, Problem *problem) {
    char *rest = sheet->text;
    for (size_t number = 1; rest; number++) {
        char *line = strsep(&rest, "\n");
        char *first = line + strspn(line, " \t\",;");
        if (*first == '#') {
            outline->comments[outline->count] = trim(first + 1, " \t\",;");
            if (!read_comment(outline->comments[outline->count], sheet, problem)) return false;
        } else if (*first != '\0' && strncmp(first, "```", 3) != 0) {
            sheet->lines[outline->count] = number;
            outline->lines[outline->count++] = line;
        }
    }
    return true;
}

/* pandas calls nameless columns 0, 1, …, after the empty name of its index. */
static bool is_header(const char *line, Census names) {
    return names.fields >= 2 &&
           (names.numbers == 0 || (*line == ',' && names.counting == names.fields - 1));
}

/* A damaged row must not pass for a title or a header, and drop out with all above it. */
static bool is_among_rows(const Outline *outline, size_t line, size_t neighbour) {
    if (neighbour >= outline->count) return false;
    const char separator = separator_of(outline->lines[neighbour]);
    const Census row = census(outline->lines[neighbour], separator, outline->copy);
    return row.leading_numbers >= 2 &&
           census(outline->lines[line], separator, outline->copy).fields == row.fields;
}

static bool find_header(Sheet *sheet, Outline *outline) {
    for (outline->first_row = 1; outline->first_row < outline->count; outline->first_row++) {
        if (outline->first_row > 1 &&
            is_among_rows(outline, outline->first_row - 1, outline->first_row - 2))
            return false;
        outline->header = outline->lines[outline->first_row - 1];
        sheet->separator = separator_of(outline->header);
        const Census names = census(outline->header, sheet->separator, outline->copy);
        sheet->columns = names.fields;
        if (is_header(outline->header, names) &&
            census(outline->lines[outline->first_row], sheet->separator, outline->copy).numbers > 0)
            return true;
    }
    return false;
}

/* numpy and gnuplot name the columns in a comment; Fortran and plot digitisers do not at all. */
static bool find_bare_rows(Sheet *sheet, Outline *outline, Problem *problem) {
    for (outline->first_row = 0; outline->first_row < outline->count; outline->first_row++) {
        const char *line = outline->lines[outline->first_row];
        sheet->separator = separator_of(line);
        const Census row = census(line, sheet->separator, outline->copy);
        if (row.leading_numbers < 2 &&
            !is_among_rows(outline, outline->first_row, outline->first_row + 1))
            continue;
        sheet->columns = row.fields;
        outline->header = outline->comments[outline->first_row];
        if (outline->header) {
            const Census names =
                census(outline->header, separator_of(outline->header), outline->copy);
            if (names.fields != row.fields || names.numbers > 0) outline->header = NULL;
        }
        if (outline->header || sheet->separator != ',' || row.counting < row.fields) return true;
        return complain(problem,
                        "line %zu could be numbers or the columns' names; put a line of names in "
                        "its place, or above it",
                        sheet->lines[outline->first_row]);
    }
    return complain(problem, "%s",
                    outline->count ? "found no rows of two or more numbers" : "it is empty");
}

/* R's write.table starts each row with its name, in quotes, and has no header for that. */
static bool rows_are_named(const Sheet *sheet, const Outline *outline) {
    const char *row = outline->lines[outline->first_row];
    return outline->header && *row == '"' &&
           census(row, sheet->separator, outline->copy).fields == sheet->columns + 1;
}

static bool name_columns(Sheet *sheet, const Outline *outline, size_t nameless, Problem *problem) {
    for (size_t c = 0; c < sheet->columns; c++) sheet->cells[c] = "";
    if (outline->header)
        split(outline->header, separator_of(outline->header), sheet->cells + nameless,
              sheet->columns - nameless);
    sheet->has_names = outline->header != NULL;
    for (size_t c = 0; sheet->has_names && c < sheet->columns; c++)
        if (*sheet->cells[c] && sheet_column(sheet, sheet->cells[c]) != c)
            return complain(problem, "two columns are named '%.40s'", sheet->cells[c]);
    return true;
}

/* gnuplot writes numbers even for an undefined point, and marks it u in the last column, `type`. */
static bool is_undefined(const Sheet *sheet, const char *const *row) {
    const size_t last = sheet->columns - 1;
    return strcmp(sheet->cells[last], "type") == 0 && strcmp(row[last], "u") == 0;
}

static bool split_rows(Sheet *sheet, const Outline *outline, size_t size, Problem *problem) {
    const size_t rows = outline->count - outline->first_row;
    const size_t nameless = rows_are_named(sheet, outline);
    sheet->columns += nameless;
    if (rows * sheet->columns > 4 * size)
        return complain(problem, "its rows are much shorter than its header");
    sheet->cells = calloc((rows + 1) * sheet->columns, sizeof *sheet->cells);
    if (!sheet->cells) return complain(problem, "out of memory");
    if (!name_columns(sheet, outline, nameless, problem)) return false;
    for (size_t i = outline->first_row; i < outline->count; i++) {
        const char **row = &sheet->cells[(sheet->rows + 1) * sheet->columns];
        const FieldCount fields = split(outline->lines[i], sheet->separator, row, sheet->columns);
        const bool too_many = fields.filled > sheet->columns;
        if (too_many || (sheet->separator == ' ' ? fields.filled : fields.all) < sheet->columns)
            return complain(problem, "line %zu has %zu fields, but the table has %zu columns%s",
                            sheet->lines[i], fields.filled, sheet->columns,
                            sheet->separator == ',' && too_many
                                ? "; with commas between fields, write decimals with a point"
                                : "");
        if (!is_undefined(sheet, row)) sheet->lines[sheet->rows++] = sheet->lines[i];
    }
    return sheet->rows > 0 || complain(problem, "all its points are undefined");
}

bool sheet_parse(const char *bytes, size_t size, Sheet *sheet, Problem *problem) {
    *sheet = (Sheet){.text = text_decode(bytes, size, problem)};
    if (!sheet->text) return false;
    size = strlen(sheet->text) + 1;
    size_t most_lines = 2;
    for (const char *c = sheet->text; *c; c++) most_lines += *c == '\n';
    Outline outline = {.lines = calloc(most_lines, sizeof *outline.lines),
                       .comments = calloc(most_lines, sizeof *outline.comments),
                       .copy = malloc(size)};
    sheet->lines = calloc(most_lines, sizeof *sheet->lines);

    bool ok = outline.lines && outline.comments && outline.copy && sheet->lines;
    if (!ok) complain(problem, "out of memory");
    ok = ok && gather_lines(sheet, &outline, problem) &&
         (find_header(sheet, &outline) || find_bare_rows(sheet, &outline, problem)) &&
         split_rows(sheet, &outline, size, problem);
    free(outline.lines);
    free(outline.comments);
    free(outline.copy);
    return ok;
}

bool sheet_load(const char *path, Sheet *sheet, Problem *problem) {
    *sheet = (Sheet){0};
    size_t size = 0;
    char *bytes = bytes_load(path, MAX_SHEET_BYTES, &size, problem);
    const bool ok = bytes && sheet_parse(bytes, size, sheet, problem);
    free(bytes);
    return ok;
}

void sheet_keep_rows(Sheet *sheet, const bool *keep) {
    const size_t columns = sheet->columns;
    size_t kept = 0;
    for (size_t row = 0; row < sheet->rows; row++) {
        if (!keep[row]) continue;
        sheet->lines[kept++] = sheet->lines[row];
        memmove(&sheet->cells[kept * columns], &sheet->cells[(row + 1) * columns],
                columns * sizeof *sheet->cells);
    }
    sheet->rows = kept;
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
    uint64_t number = 0;
    if (column == sheet->columns && parse_count(name, &number) && number - 1 < sheet->columns)
        return (size_t)number - 1;
    return column;
}

size_t sheet_first_column(const Sheet *sheet) {
    static const char RENAMED[] = "Unnamed: "; /* by pandas, when it reads its own index back */
    size_t column = 0;
    while (sheet->has_names && column < sheet->columns &&
           (!*sheet->cells[column] || strncmp(sheet->cells[column], RENAMED, strlen(RENAMED)) == 0))
        column++;
    return column;
}

const char *sheet_name(const Sheet *sheet, size_t column, char number[NAME_SIZE]) {
    snprintf(number, NAME_SIZE, "%zu", column + 1);
    return *sheet->cells[column] ? sheet->cells[column] : number;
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
        char number[NAME_SIZE];
        if (!read_cell(*cell ? cell : "nan", &numbers[row]))
            return complain(problem, "line %zu: '%.40s' in column %.40s is not a plain number",
                            sheet->lines[row], cell, sheet_name(sheet, column, number));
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
    size_t length = 0;
    bool quoted = false;
    for (const char *c = start + strlen(flag); *c && (quoted || *c != ' '); c++) {
        const bool is_escaped = !quoted && c[0] == '\\' && c[1] == '\'';
        c += is_escaped;
        if (*c == '\'' && !is_escaped)
            quoted = !quoted;
        else if (length + 1 < size)
            value[length++] = *c;
        else
            return false;
    }
    value[length] = '\0';
    return true;
}

bool sheet_quantity(const Sheet *sheet, const char *name, double *values, Problem *problem) {
    const size_t column = sheet_column(sheet, name);
    if (column < sheet->columns) return sheet_numbers(sheet, column, values, problem);
    char text[64];
    double value = 0;
    if (!sheet->has_names)
        return complain(problem, "it has no column '%.40s', nor a header; its columns are 1 to %zu",
                        name, sheet->columns);
    if (!sheet_flag(sheet, name, text, sizeof text) || !parse_real(text, &value))
        return complain(problem,
                        "it has no column '%.40s'; its header starts with '%.40s' and '%.40s'",
                        name, sheet->cells[0], sheet->cells[1]);
    for (size_t row = 0; row < sheet->rows; row++) values[row] = value;
    return true;
}
