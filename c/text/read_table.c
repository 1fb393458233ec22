#include "text/read_table.h"

#include "text/fields.h"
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

static char *trim(char *text, const char *characters) {
    text += strspn(text, characters);
    size_t length = strlen(text);
    while (length > 0 && strchr(characters, text[length - 1])) length--;
    text[length] = '\0';
    return text;
}

static bool read_comment(const char *comment, Table *table, Problem *problem) {
    static const char COMMAND[] = "command:";
    static const char FORMAT[] = "format: tsaw-table";
    if (starts_with(comment, COMMAND)) table->command = comment + strlen(COMMAND);
    if (starts_with(comment, FORMAT) && strtol(comment + strlen(FORMAT), NULL, 10) > TABLE_FORMAT)
        return complain(problem, "its format is newer than this program");
    return true;
}

/* The lines that have content, and what has been found out about them. */
typedef struct {
    char **lines;
    char **comments; /* the one just above each line, or NULL */
    size_t count;
    size_t first_row; /* the lines from here on are rows */
    char *header;     /* NULL if the columns have no names */
} Outline;

/* Also puts the lines' numbers into table->lines. */
static bool gather_lines(Table *table, Outline *outline, Problem *problem) {
    char *rest = table->text;
    for (size_t number = 1; rest; number++) {
        char *line = strsep(&rest, "\n");
        char *first = line + strspn(line, " \t\",;");
        if (*first == '#') {
            outline->comments[outline->count] = trim(first + 1, " \t\",;");
            if (!read_comment(outline->comments[outline->count], table, problem)) return false;
        } else if (*first != '\0' && !starts_with(first, "```")) {
            table->lines[outline->count] = number;
            outline->lines[outline->count++] = line;
        }
    }
    return true;
}

/* pandas calls nameless columns 0, 1, …, after the empty name of its index. */
static bool is_header(const char *line, RowSummary names) {
    return names.fields >= 2 &&
           (names.numbers == 0 || (*line == ',' && names.counting == names.fields - 1));
}

/* A damaged row must not pass for a title or a header, and drop out with all above it. */
static bool is_among_rows(const Outline *outline, size_t line, size_t neighbour) {
    if (neighbour >= outline->count) return false;
    const char separator = separator_of(outline->lines[neighbour]);
    const RowSummary row = summarise_row(outline->lines[neighbour], separator);
    return row.leading_numbers >= 2 &&
           summarise_row(outline->lines[line], separator).fields == row.fields;
}

static bool find_header(Table *table, Outline *outline) {
    for (outline->first_row = 1; outline->first_row < outline->count; outline->first_row++) {
        if (outline->first_row > 1 &&
            is_among_rows(outline, outline->first_row - 1, outline->first_row - 2))
            return false;
        outline->header = outline->lines[outline->first_row - 1];
        table->separator = separator_of(outline->header);
        const RowSummary names = summarise_row(outline->header, table->separator);
        table->columns = names.fields;
        if (is_header(outline->header, names) &&
            summarise_row(outline->lines[outline->first_row], table->separator).numbers > 0)
            return true;
    }
    return false;
}

/* numpy and gnuplot name the columns in a comment; Fortran and plot digitisers do not at all. */
static bool find_bare_rows(Table *table, Outline *outline, Problem *problem) {
    for (outline->first_row = 0; outline->first_row < outline->count; outline->first_row++) {
        const char *line = outline->lines[outline->first_row];
        table->separator = separator_of(line);
        const RowSummary row = summarise_row(line, table->separator);
        if (row.leading_numbers < 2 &&
            !is_among_rows(outline, outline->first_row, outline->first_row + 1))
            continue;
        table->columns = row.fields;
        outline->header = outline->comments[outline->first_row];
        if (outline->header) {
            const RowSummary names = summarise_row(outline->header, separator_of(outline->header));
            if (names.fields != row.fields || names.numbers > 0) outline->header = NULL;
        }
        if (outline->header || table->separator != ',' || row.counting < row.fields) return true;
        return complain(problem,
                        "line %zu could be numbers or the columns' names; put a line of names in "
                        "its place, or above it",
                        table->lines[outline->first_row]);
    }
    return complain(problem, "%s",
                    outline->count ? "found no rows of two or more numbers" : "it is empty");
}

/* R's write.table starts each row with its name, in quotes, and has no header for that. */
static bool rows_are_named(const Table *table, const Outline *outline) {
    const char *row = outline->lines[outline->first_row];
    return outline->header && *row == '"' &&
           summarise_row(row, table->separator).fields == table->columns + 1;
}

static bool name_columns(Table *table, const Outline *outline, size_t nameless, Problem *problem) {
    for (size_t c = 0; c < table->columns; c++) table->cells[c] = "";
    if (outline->header)
        split(outline->header, separator_of(outline->header), table->cells + nameless,
              table->columns - nameless);
    table->has_names = outline->header != NULL;
    for (size_t c = 0; table->has_names && c < table->columns; c++)
        if (*table->cells[c] && table_column(table, table->cells[c]) != c)
            return complain(problem, "two columns are named '%.40s'", table->cells[c]);
    return true;
}

/* gnuplot writes numbers even for an undefined point, and marks it u in the last column, `type`. */
static bool is_undefined(const Table *table, const char *const *row) {
    const size_t last = table->columns - 1;
    return strcmp(table->cells[last], "type") == 0 && strcmp(row[last], "u") == 0;
}

static bool split_rows(Table *table, const Outline *outline, size_t size, Problem *problem) {
    const size_t rows = outline->count - outline->first_row;
    const size_t nameless = rows_are_named(table, outline);
    table->columns += nameless;
    if (rows * table->columns > 4 * size)
        return complain(problem, "its rows are much shorter than its header");
    table->cells = calloc((rows + 1) * table->columns, sizeof *table->cells);
    if (!table->cells) return complain(problem, "out of memory");
    if (!name_columns(table, outline, nameless, problem)) return false;
    for (size_t i = outline->first_row; i < outline->count; i++) {
        const char **row = &table->cells[(table->rows + 1) * table->columns];
        const FieldCount fields = split(outline->lines[i], table->separator, row, table->columns);
        const bool too_many = fields.filled > table->columns;
        if (too_many || (table->separator == ' ' ? fields.filled : fields.all) < table->columns)
            return complain(problem, "line %zu has %zu fields, but the table has %zu columns%s",
                            table->lines[i], fields.filled, table->columns,
                            table->separator == ',' && too_many
                                ? "; with commas between fields, write decimals with a point"
                                : "");
        if (!is_undefined(table, row)) table->lines[table->rows++] = table->lines[i];
    }
    return table->rows > 0 || complain(problem, "all its points are undefined");
}

bool table_parse(const char *bytes, size_t size, Table *table, Problem *problem) {
    *table = (Table){.text = text_decode_western(bytes, size, problem)};
    if (!table->text) return false;
    size = strlen(table->text) + 1;
    size_t most_lines = 2;
    for (const char *c = table->text; *c; c++) most_lines += *c == '\n';
    Outline outline = {.lines = calloc(most_lines, sizeof *outline.lines),
                       .comments = calloc(most_lines, sizeof *outline.comments)};
    table->lines = calloc(most_lines, sizeof *table->lines);

    bool ok = outline.lines && outline.comments && table->lines;
    if (!ok) complain(problem, "out of memory");
    ok = ok && gather_lines(table, &outline, problem) &&
         (find_header(table, &outline) || find_bare_rows(table, &outline, problem)) &&
         split_rows(table, &outline, size, problem);
    free(outline.lines);
    free(outline.comments);
    return ok;
}

bool table_load(const char *path, Table *table, Problem *problem) {
    *table = (Table){0};
    size_t size = 0;
    char *bytes = bytes_load(path, MAX_TABLE_BYTES, &size, problem);
    const bool ok = bytes && table_parse(bytes, size, table, problem);
    free(bytes);
    return ok;
}

void table_keep_rows(Table *table, const bool *keep) {
    const size_t columns = table->columns;
    size_t kept = 0;
    for (size_t row = 0; row < table->rows; row++) {
        if (!keep[row]) continue;
        table->lines[kept++] = table->lines[row];
        memmove(&table->cells[kept * columns], &table->cells[(row + 1) * columns],
                columns * sizeof *table->cells);
    }
    table->rows = kept;
}

void table_free(Table *table) {
    free(table->cells);
    free(table->lines);
    free(table->text);
    *table = (Table){0};
}

static int name_letter(char c) { return c == ' ' || c == '-' ? '_' : tolower((unsigned char)c); }

static bool same_name(const char *a, const char *b) {
    for (; name_letter(*a) == name_letter(*b); a++, b++)
        if (*a == '\0') return true;
    return false;
}

size_t table_column(const Table *table, const char *name) {
    size_t column = 0;
    while (column < table->columns && !same_name(table->cells[column], name)) column++;
    uint64_t number = 0;
    if (column == table->columns && parse_count(name, &number) && number - 1 < table->columns)
        return (size_t)number - 1;
    return column;
}

size_t table_first_column(const Table *table) {
    static const char RENAMED[] = "Unnamed: "; /* by pandas, when it reads its own index back */
    size_t column = 0;
    while (table->has_names && column < table->columns &&
           (!*table->cells[column] || starts_with(table->cells[column], RENAMED)))
        column++;
    return column;
}

const char *table_column_name(const Table *table, size_t column, char number[NAME_SIZE]) {
    snprintf(number, NAME_SIZE, "%zu", column + 1);
    return *table->cells[column] ? table->cells[column] : number;
}

/* As in 1,234 or 12.500. */
static bool could_group_thousands(const char *cell, char mark) {
    cell += *cell == '-';
    const size_t lead = strspn(cell, DIGITS);
    return lead >= 1 && lead <= 3 && *cell != '0' && cell[lead] == mark &&
           strspn(cell + lead + 1, DIGITS) == 3 && cell[lead + 4] == '\0';
}

/* Whether some number in the table has `mark` where only a decimal sign can be. */
static bool is_decimal_sign(const Table *table, char mark) {
    double value = 0;
    for (size_t i = table->columns; i < (table->rows + 1) * table->columns; i++) {
        const char *cell = table->cells[i];
        if (strchr(cell, mark) && !could_group_thousands(cell, mark) && read_cell(cell, &value))
            return true;
    }
    return false;
}

bool table_column_numbers(const Table *table, size_t column, double *numbers, Problem *problem) {
    int commas = -1; /* whether they are decimal signs; looked up when first needed */
    for (size_t row = 0; row < table->rows; row++) {
        const char *cell = table->cells[(row + 1) * table->columns + column];
        char number[NAME_SIZE];
        if (!read_cell(*cell ? cell : "nan", &numbers[row]))
            return complain(problem, "line %zu: '%.40s' in column %.40s is not a plain number",
                            table->lines[row], cell, table_column_name(table, column, number));
        const bool has_comma = strchr(cell, ',') != NULL;
        if (!has_comma && !could_group_thousands(cell, '.')) continue;
        if (commas < 0) commas = is_decimal_sign(table, ',');
        if (has_comma ? could_group_thousands(cell, ',') && (!commas || is_decimal_sign(table, '.'))
                      : commas)
            return complain(problem,
                            "line %zu: '%.40s' could be a decimal or have a thousands separator; "
                            "write all numbers with a decimal point and no separator",
                            table->lines[row], cell);
    }
    return true;
}

bool table_flag(const Table *table, const char *name, char *value, size_t size) {
    char flag[LONGEST_NUMBER];
    if (!table->command || snprintf(flag, sizeof flag, " --%s ", name) >= (int)sizeof flag)
        return false;
    const char *start = strstr(table->command, flag);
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

bool table_quantity(const Table *table, const char *name, double *values, Problem *problem) {
    const size_t column = table_column(table, name);
    if (column < table->columns) return table_column_numbers(table, column, values, problem);
    char text[64];
    double value = 0;
    if (!table->has_names)
        return complain(problem, "it has no column '%.40s', nor a header; its columns are 1 to %zu",
                        name, table->columns);
    if (!table_flag(table, name, text, sizeof text) || !parse_real(text, &value))
        return complain(problem,
                        "it has no column '%.40s'; its header starts with '%.40s' and '%.40s'",
                        name, table->cells[0], table->cells[1]);
    for (size_t row = 0; row < table->rows; row++) values[row] = value;
    return true;
}
