#include "model_options/graph_file.h"

#include "edge_lists/row.h"
#include "model_options/doubts.h"
#include "model_options/input_file.h"
#include "model_options/make_graph.h"
#include "options/fail.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static char the_doubts[DOUBTS_SIZE];

EdgeHints hints_of(const EdgeListFlags *flags) {
    EdgeHints hints = {flags->header, flags->names, {0, 0}, flags->columns != NULL};
    if (!flags->columns) return hints;
    char *end = NULL;
    hints.columns[0] = strtoul(flags->columns, &end, 10);
    if (*end == ':' || *end == ',') hints.columns[1] = strtoul(end + 1, &end, 10);
    if (*end || hints.columns[0] - 1 >= ROW_FIELDS || hints.columns[1] - 1 >= ROW_FIELDS ||
        hints.columns[0] == hints.columns[1])
        fail(EXIT_USAGE, "--graph-columns '%.80s': expected two columns from 1 to %d, such as 1:3",
             flags->columns, ROW_FIELDS);
    return hints;
}

static void report_layout(char report[REPORT_SIZE], const EdgeLayout *layout,
                          const EdgeCounts *counts) {
    if (counts->loops + counts->repeats > 0)
        append(report, REPORT_SIZE, "; dropped %zu loop%s and %zu repeat%s, in either direction",
               counts->loops, plural_s(counts->loops), counts->repeats, plural_s(counts->repeats));
    if (layout->header_line)
        append(report, REPORT_SIZE, "; line %zu is a header", layout->header_line);
    if (layout->has_more_columns)
        append(report, REPORT_SIZE, "; only columns %zu and %zu count, and no weights",
               layout->columns[0] + 1, layout->columns[1] + 1);
    if (layout->late_comments)
        append(report, REPORT_SIZE, "; skipped %zu comment%s below the first edge",
               layout->late_comments, plural_s(layout->late_comments));
    if (layout->odd_name[0])
        append(report, REPORT_SIZE, "; '%s' counts as a site, though most are numbers",
               layout->odd_name);
    if (layout->has_two_sides)
        append(report, REPORT_SIZE, "; the two columns are numbered apart, as %s",
               layout->format == FORMAT_MARKET ? "the matrix is not square" : "it says bip");
    if (layout->counts_line)
        append(report, REPORT_SIZE, "; line %zu has the counts", layout->counts_line);
    if (layout->missing_rows)
        append(report, REPORT_SIZE, "; dropped %zu row%s with a missing value",
               layout->missing_rows, plural_s(layout->missing_rows));
    if (layout->spellings.joined)
        append(report, REPORT_SIZE, "; joined %" PRIu32 " name%s to another spelling",
               layout->spellings.joined, plural_s(layout->spellings.joined));
}

/* As a row of totals is: sites are numbered as they appear, so it has the last two. */
static bool last_edge_is_apart(const Edges *edges) {
    for (size_t e = 0; e + 1 < edges->count; e++)
        if (edges->edges[e].from + 2 >= edges->sites || edges->edges[e].to + 2 >= edges->sites)
            return false;
    return true;
}

static _Noreturn void refuse_components(const char *path, const EdgeList *list,
                                        const EdgeCounts *counts, uint32_t largest) {
    const EdgeLayout *layout = &list->layout;
    char hint[DOUBTS_SIZE + 128] = "";
    if (layout->possible_header)
        append(hint, sizeof hint, ". If line %zu is a header, give --graph-header yes",
               layout->possible_header);
    else if (the_doubts[0])
        append(hint, sizeof hint, ". But note: %.*s", (int)strcspn(the_doubts, "\n"), the_doubts);
    else if (layout->odd_name[0])
        append(hint, sizeof hint, ". '%s' counts as a site; if its line is no edge, put # in front",
               layout->odd_name);
    else if (counts->components == 2 && last_edge_is_apart(&list->edges))
        append(hint, sizeof hint, ". If the last row is no edge, put # in front of it");
    fail(EXIT_USAGE,
         "--graph %s is not connected: its %" PRIu32 " sites form %" PRIu32 " components. "
         "--largest-component walks on the largest, which has %" PRIu32 "%s",
         path, counts->sites, counts->components, largest, hint);
}

const SiteGraph *graph_from_file(const char *path, const char **checksum, bool largest_component,
                                 const EdgeListFlags *reading, char report[REPORT_SIZE]) {
    const EdgeHints hints = hints_of(reading);
    Problem problem;
    const InputFile file = input_load("graph", path, MAX_EDGE_LIST_BYTES, checksum);
    char *text = network_text(file.bytes, file.size, &problem);
    free(file.bytes);
    if (!text) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    EdgeList list;
    if (!edge_list_read(&list, text, hints, &problem))
        refuse_edge_list(path, &list.layout, &problem);
    list_doubts(&list, hints, the_doubts);
    names_free(&list.names);
    free(text);

    EdgeCounts counts;
    const SiteGraph *graph = make_graph(&list.edges, &counts, report, &problem);
    if (!graph) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    if (counts.components > 1 && !largest_component)
        refuse_components(path, &list, &counts, graph->sites);
    edges_free(&list.edges);
    report_layout(report, &list.layout, &counts);
    return graph;
}

void graph_tell_doubts(const char *path) { tell_doubts(path, the_doubts); }
