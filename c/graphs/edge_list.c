#include "graphs/edge_list.h"

#include "graphs/names.h"
#include "graphs/row.h"
#include "text/file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const ENDS[2][20] = {
    {"source", "from", "src", "fromnodeid", "fromnode", "sourceid", "fromid", "node1", "id1",
     "nodea", "vertex1", "v1", "origin", "start", "u", "i", NULL},
    {"target", "to", "dst", "tonodeid", "tonode", "targetid", "toid", "node2", "id2", "nodeb",
     "vertex2", "v2", "destination", "end", "v", "j", "dest", NULL}};

typedef struct {
    const char *text;
    size_t number, comments; /* of this line; and how many of those so far were comments */
} Cursor;

static Cursor next_line(Cursor line) {
    const char *end = line.text + strcspn(line.text, "\n");
    return (Cursor){end + (*end == '\n'), line.number + 1, line.comments};
}

/* Skips comments, and lines that have nothing but separators. Excel may start with sep=. */
static Cursor row_from(Cursor line) {
    for (; *line.text; line = next_line(line)) {
        const char first = line.text[strspn(line.text, " \t,;\"")];
        const char lead = line.text[strspn(line.text, " \t")];
        if (first != '\n' && first != '\0' && lead != '#' && lead != '%' &&
            !(line.number == 1 && starts_with(line.text, "sep=")))
            break;
        line.comments += lead == '#' || lead == '%';
    }
    return line;
}

static bool find_named_ends(const Row *header, size_t columns[2]) {
    for (size_t word = 0; ENDS[0][word]; word++) {
        const char *const source[] = {ENDS[0][word], NULL};
        for (columns[0] = 0; columns[0] < header->count; columns[0]++) {
            if (!field_is_among(header->fields[columns[0]], source)) continue;
            for (columns[1] = 0; columns[1] < header->count; columns[1]++)
                if (field_is_among(header->fields[columns[1]], ENDS[1])) return true;
        }
    }
    return false;
}

/* A header names the ends, or has no name for pandas' index, or has words above numbers. */
static bool read_header(const Row *first, const Row *second, size_t columns[2]) {
    const bool has_index = first->count > 2 && first->fields[0].length == 0;
    const bool names_ends = find_named_ends(first, columns);
    if (!names_ends) {
        columns[0] = has_index;
        columns[1] = columns[0] + 1;
    }
    bool is_above_numbers = false;
    for (size_t i = 0; i < first->count && i < second->count; i++)
        is_above_numbers |= first->fields[i].length > 0 && !field_is_number(first->fields[i]) &&
                            field_is_number(second->fields[i]);
    const bool is_header = names_ends || has_index || is_above_numbers;

    /* R numbers the rows, in quotes and without a name above. */
    const bool has_row_names = is_header && second->count == first->count + 1 &&
                               second->fields[0].length == 1 &&
                               starts_with(second->fields[0].start, "1\"");
    columns[0] += has_row_names;
    columns[1] += has_row_names;
    return is_header;
}

/* A column of numbers that had a gap somewhere comes out of pandas as 1.0, 2.0, … */
static Field without_point_zero(Field name) {
    Field whole = name;
    int64_t value = 0;
    while (whole.length > 0 && whole.start[whole.length - 1] == '0') whole.length--;
    if (whole.length == 0 || whole.start[--whole.length] != '.') return name;
    return field_is_whole(whole, &value) ? whole : name;
}

typedef struct {
    char separator;
    Names names;
    Edges *edges;
    EdgeListFormat *format;
    Problem *problem;
} Reader;

static bool check_row(const Reader *reader, const Row *row, size_t line) {
    for (int end = 0; end < 2; end++) {
        const size_t column = reader->format->columns[end];
        if (column >= row->count || row->fields[column].length == 0 ||
            row->fields[column].start[0] == '{')
            return complain(reader->problem,
                            "line %zu has no site in column %zu; expected an edge a line, as two "
                            "names with the separator of the first row, or a comment after #",
                            line, column + 1);
    }
    if (reader->separator == ' ' && row->count > 3 && row->fields[row->count - 1].start[0] == '{')
        return complain(reader->problem,
                        "line %zu: names with spaces need commas or tabs between them", line);
    return true;
}

static bool read_edges(Reader *reader, Cursor line) {
    EdgeListFormat *format = reader->format;
    for (line.comments = 0; *line.text; line = row_from(next_line(line))) {
        Row row;
        row_split(line.text, reader->separator, &row);
        if (!check_row(reader, &row, line.number)) return false;
        format->has_more_columns |= row.count > 2;
        uint32_t sites[2];
        for (uint32_t end = 0; end < 2; end++) {
            const Field field = without_point_zero(row.fields[format->columns[end]]);
            const Name name = {field.start, field.length, format->has_two_sides ? end : 0};
            if (!names_number(&reader->names, name, &sites[end], reader->problem)) return false;
        }
        if (!edges_add(reader->edges, (Edge){sites[0], sites[1]}, reader->problem)) return false;
    }
    format->late_comments = line.comments;
    reader->edges->sites = reader->names.count;
    return true;
}

static bool is_a_site(const Reader *reader, const Row *row, size_t column) {
    return column < row->count && names_have(&reader->names, (Name){row->fields[column].start,
                                                                    row->fields[column].length, 0});
}

/* What looked like a header is an edge, if the lines below use one of its names. */
static bool read_rows(Reader *reader, Cursor line) {
    EdgeListFormat *format = reader->format;
    const Cursor below = row_from(next_line(line));
    Row first;
    Row second;
    reader->separator = row_separator(line.text);
    row_split(line.text, reader->separator, &first);
    row_split(below.text, reader->separator, &second);
    if (read_header(&first, &second, format->columns)) {
        format->header_line = line.number;
        if (!read_edges(reader, below)) return false;
        if (format->columns[0] + format->columns[1] > 1 ||
            !(is_a_site(reader, &first, 0) || is_a_site(reader, &first, 1)))
            return true;
        names_free(&reader->names);
        edges_free(reader->edges);
    }
    *format = (EdgeListFormat){.columns = {0, 1}, .has_two_sides = format->has_two_sides};
    if (first.count > 1 && !field_is_number(first.fields[0])) format->possible_header = line.number;
    return read_edges(reader, line);
}

/* The first edge is no header if another edge uses one of its names. */
static void rule_out_header(EdgeListFormat *format, const Edges *edges) {
    for (size_t e = 1; e < edges->count; e++)
        if (edges->edges[e].from < 2 || edges->edges[e].to < 2) format->possible_header = 0;
}

/* Sites keep their numbers, if all have one of their own. */
static bool label_sites(const Reader *reader) {
    int64_t *labels = calloc((size_t)reader->names.count + 1, sizeof *labels);
    if (!labels) return complain(reader->problem, "out of memory");
    uint32_t words = 0;
    char *odd_name = reader->format->odd_name;
    for (uint32_t i = 0; i < reader->names.count; i++) {
        const Field name = {reader->names.names[i].start, reader->names.names[i].length};
        if (!field_is_whole(name, &labels[i]) && words++ == 0)
            snprintf(odd_name, sizeof reader->format->odd_name, "%.*s", (int)name.length,
                     name.start);
    }
    for (char *c = odd_name; *c; c++) /* it may have been cut within a letter */
        if (*c < ' ' || *c > '~') *c = '?';
    if (2 * words >= reader->names.count) odd_name[0] = '\0';
    if (words == 0 && !reader->format->has_two_sides)
        reader->edges->labels = labels;
    else
        free(labels);
    return true;
}

static bool read_text(Reader *reader, const char *text) {
    Cursor line = row_from((Cursor){text, 1, 0});
    if (starts_with(text, "%%MatrixMarket")) line = row_from(next_line(line)); /* its sizes */
    if (strchr("<*", *line.text) && *line.text)
        return complain(reader->problem, "it looks like XML or Pajek; export it as an edge list");
    reader->format->has_two_sides = starts_with(text, "% bip");
    if (!read_rows(reader, line)) return false;
    if (reader->names.count <= 2 && reader->edges->count > 2 && reader->format->has_more_columns)
        return complain(reader->problem, "it looks like an adjacency matrix; give an edge a line");
    rule_out_header(reader->format, reader->edges);
    return label_sites(reader);
}

bool edge_list_parse(const char *bytes, size_t size, Edges *edges, EdgeListFormat *format,
                     Problem *problem) {
    *edges = (Edges){0};
    *format = (EdgeListFormat){0};
    if (size > 2 &&
        (memcmp(bytes, "\x1f\x8b", 2) == 0 || memcmp(bytes, "PK\x03", 3) == 0 ||
         (size > 9 && memcmp(bytes, "BZh", 3) == 0 && memcmp(bytes + 4, "1AY", 3) == 0)))
        return complain(problem, "it is compressed; unpack it, or save the spreadsheet as CSV");
    char *text = text_decode(bytes, size, problem);
    Reader reader = {.edges = edges, .format = format, .problem = problem};
    const bool ok = text && read_text(&reader, text);
    names_free(&reader.names);
    free(text);
    return ok;
}
