#include "setup/make_graph.h"

#include "command/fail.h"
#include "command/option.h"
#include "graphs/edge_list.h"
#include "graphs/geometric.h"
#include "text/file.h"
#include "text/hash.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A program walks on one graph until it exits. */
static SiteGraph the_graph;
static char the_checksum[CHECKSUM_SIZE];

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

static void report_format(char report[REPORT_SIZE], const EdgeListFormat *format,
                          const EdgeCounts *counts) {
    if (counts->loops + counts->repeats > 0)
        append(report, REPORT_SIZE, "; dropped %zu loop%s and %zu repeat%s, in either direction",
               counts->loops, plural(counts->loops), counts->repeats, plural(counts->repeats));
    if (format->header_line)
        append(report, REPORT_SIZE, "; line %zu is a header", format->header_line);
    if (format->has_more_columns)
        append(report, REPORT_SIZE, "; only columns %zu and %zu count, and no weights",
               format->columns[0] + 1, format->columns[1] + 1);
    if (format->late_comments)
        append(report, REPORT_SIZE, "; skipped %zu comment%s below the first edge",
               format->late_comments, plural(format->late_comments));
    if (format->odd_name[0])
        append(report, REPORT_SIZE, "; '%s' counts as a site, though most are numbers",
               format->odd_name);
    if (format->has_two_sides)
        append(report, REPORT_SIZE, "; the two columns are numbered apart, as it says bip");
}

static _Noreturn void refuse_components(const char *path, const EdgeListFormat *format,
                                        const EdgeCounts *counts) {
    char hint[128] = "";
    if (format->possible_header)
        append(hint, sizeof hint, ". If line %zu is a header, put # in front of it",
               format->possible_header);
    fail(EXIT_USAGE,
         "--graph %s is not connected: its %" PRIu32 " sites form %" PRIu32 " components. "
         "--largest-component walks on the largest, which has %" PRIu32 "%s",
         path, counts->sites, counts->components, the_graph.sites, hint);
}

static void settle_checksum(const char *path, const char **checksum, const char *bytes,
                            size_t size) {
    snprintf(the_checksum, CHECKSUM_SIZE, "%016" PRIx64, hash_bytes(HASH_START, bytes, size));
    if (*checksum && strcmp(*checksum, the_checksum) != 0)
        fail(EXIT_FAILURE, "--graph %s has changed: its --checksum is %s, and not %.40s", path,
             the_checksum, *checksum);
    *checksum = the_checksum;
}

const SiteGraph *graph_from_file(const char *path, const char **checksum, bool largest_component,
                                 char report[REPORT_SIZE]) {
    graph_free(&the_graph);
    Problem problem;
    size_t size = 0;
    char *bytes = bytes_load(path, MAX_EDGE_LIST_BYTES, &size, &problem);
    if (!bytes) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    settle_checksum(path, checksum, bytes, size);

    Edges edges;
    EdgeListFormat format;
    EdgeCounts counts;
    bool ok = edge_list_parse(bytes, size, &edges, &format, &problem);
    free(bytes);
    ok = ok && graph_assemble(&the_graph, &edges, &counts, &problem);
    edges_free(&edges);
    if (!ok) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    if (counts.components > 1 && !largest_component) refuse_components(path, &format, &counts);
    report_size(report, &counts);
    report_format(report, &format, &counts);
    return &the_graph;
}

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
