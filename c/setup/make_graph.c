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

static void report_size(char report[REPORT_SIZE], const Tidying *tidying) {
    const SiteGraph *graph = &the_graph;
    const size_t edges = graph->first[graph->sites] / 2;
    append(report, REPORT_SIZE,
           "%" PRIu32 " sites and %zu edge%s, with degrees from %d to %d, and %.4g on average",
           graph->sites, edges, plural(edges), graph->least_degree, graph->largest_degree,
           graph->mean_degree);
    if (tidying->components > 1)
        append(report, REPORT_SIZE,
               ": the largest of %" PRIu32 " components, which have %" PRIu32 " sites in all",
               tidying->components, tidying->sites);
}

static void report_reading(char report[REPORT_SIZE], const Reading *reading,
                           const Tidying *tidying) {
    if (tidying->loops + tidying->repeats > 0)
        append(report, REPORT_SIZE, "; dropped %zu loop%s and %zu repeat%s, in either direction",
               tidying->loops, plural(tidying->loops), tidying->repeats, plural(tidying->repeats));
    if (reading->header_line)
        append(report, REPORT_SIZE, "; line %zu is a header", reading->header_line);
    if (reading->has_more_columns)
        append(report, REPORT_SIZE, "; only columns %zu and %zu count, and no weights",
               reading->columns[0] + 1, reading->columns[1] + 1);
    if (reading->late_comments)
        append(report, REPORT_SIZE, "; skipped %zu comment%s below the first edge",
               reading->late_comments, plural(reading->late_comments));
    if (reading->odd_name[0])
        append(report, REPORT_SIZE, "; '%s' counts as a site, though most are numbers",
               reading->odd_name);
    if (reading->has_two_sides)
        append(report, REPORT_SIZE, "; the two columns are numbered apart, as it says bip");
}

static _Noreturn void refuse_components(const char *path, const Reading *reading,
                                        const Tidying *tidying) {
    char hint[128] = "";
    if (reading->lonely_line)
        append(hint, sizeof hint, ". If line %zu is a header, put # in front of it",
               reading->lonely_line);
    fail(EXIT_USAGE,
         "--graph %s is not connected: its %" PRIu32 " sites form %" PRIu32 " components. "
         "--largest-component walks on the largest, which has %" PRIu32 "%s",
         path, tidying->sites, tidying->components, the_graph.sites, hint);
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
    Reading reading;
    Tidying tidying;
    bool ok = edge_list_parse(bytes, size, &edges, &reading, &problem);
    free(bytes);
    ok = ok && graph_assemble(&the_graph, &edges, &tidying, &problem);
    edges_free(&edges);
    if (!ok) fail(EXIT_USAGE, "--graph %s: %s", path, problem.text);
    if (tidying.components > 1 && !largest_component) refuse_components(path, &reading, &tidying);
    report_size(report, &tidying);
    report_reading(report, &reading, &tidying);
    return &the_graph;
}

const SiteGraph *graph_from_points(uint64_t points, double degree, uint64_t seed,
                                   char report[REPORT_SIZE]) {
    graph_free(&the_graph);
    Problem problem;
    Edges edges;
    Tidying tidying;
    const bool ok = geometric_edges(&edges, points, degree, seed, &problem) &&
                    graph_assemble(&the_graph, &edges, &tidying, &problem);
    edges_free(&edges);
    if (!ok) fail(EXIT_USAGE, "--lattice geometric: %s", problem.text);
    report_size(report, &tidying);
    return &the_graph;
}
