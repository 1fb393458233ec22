#include "model_options/make_graph.h"

#include "graphs/geometric.h"
#include "model_options/doubts.h"
#include "model_options/input_file.h"
#include "options/fail.h"
#include "options/option.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A program walks on one graph until it exits. */
static SiteGraph the_graph;
static char the_doubts[DOUBTS_SIZE];

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

static void report_size(char report[REPORT_SIZE], const EdgeCounts *counts) {
    const SiteGraph *graph = &the_graph;
    const size_t edges = graph->first[graph->sites] / 2;
    append(report, REPORT_SIZE,
           "%" PRIu32 " sites and %zu edge%s, with degrees from %d to %d, and %.4g on average",
           graph->sites, edges, plural(edges), graph->least_degree, graph->largest_degree,
           graph->mean_degree);
    if (counts->components > 1)
        append(report, REPORT_SIZE,
               ": the largest of %" PRIu32 " components, which have %" PRIu32 " sites in all",
               counts->components, counts->sites);
}

static void report_layout(char report[REPORT_SIZE], const EdgeLayout *layout,
                          const EdgeCounts *counts) {
    if (counts->loops + counts->repeats > 0)
        append(report, REPORT_SIZE, "; dropped %zu loop%s and %zu repeat%s, in either direction",
               counts->loops, plural(counts->loops), counts->repeats, plural(counts->repeats));
    if (layout->header_line)
        append(report, REPORT_SIZE, "; line %zu is a header", layout->header_line);
    if (layout->has_more_columns)
        append(report, REPORT_SIZE, "; only columns %zu and %zu count, and no weights",
               layout->columns[0] + 1, layout->columns[1] + 1);
    if (layout->late_comments)
        append(report, REPORT_SIZE, "; skipped %zu comment%s below the first edge",
               layout->late_comments, plural(layout->late_comments));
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
               layout->missing_rows, plural(layout->missing_rows));
    if (layout->spellings.joined)
        append(report, REPORT_SIZE, "; joined %" PRIu32 " name%s to another spelling",
               layout->spellings.joined, plural(layout->spellings.joined));
}

/* As a row of totals is: sites are numbered as they appear, so it has the last two. */
static bool last_edge_is_apart(const Edges *edges) {
    for (size_t e = 0; e + 1 < edges->count; e++)
        if (edges->edges[e].from + 2 >= edges->sites || edges->edges[e].to + 2 >= edges->sites)
            return false;
    return true;
}

static _Noreturn void refuse_components(const char *path, const EdgeList *list,
                                        const EdgeCounts *counts) {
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
         path, counts->sites, counts->components, the_graph.sites, hint);
}

const SiteGraph *graph_from_file(const char *path, const char **checksum, bool largest_component,
                                 EdgeHints hints, char report[REPORT_SIZE]) {
    graph_free(&the_graph);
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
    const bool ok = graph_assemble(&the_graph, &list.edges, &counts, &problem);
    if (!ok) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    if (counts.components > 1 && !largest_component) refuse_components(path, &list, &counts);
    edges_free(&list.edges);
    report_size(report, &counts);
    report_layout(report, &list.layout, &counts);
    return &the_graph;
}

void graph_tell_doubts(const char *path) { tell_doubts(path, the_doubts); }

const SiteGraph *graph_from_points(uint64_t points, double degree, uint64_t seed,
                                   char report[REPORT_SIZE]) {
    graph_free(&the_graph);
    Problem problem;
    Edges edges;
    EdgeCounts counts;
    const bool ok = geometric_edges(&edges, points, degree, seed, &problem) &&
                    graph_assemble(&the_graph, &edges, &counts, &problem);
    edges_free(&edges);
    if (!ok) fail(EXIT_USAGE, "--lattice geometric: %s", problem.text);
    report_size(report, &counts);
    return &the_graph;
}
