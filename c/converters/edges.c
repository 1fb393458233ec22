/* A network in any common format, as an edge list that --graph reads without a guess. */
#include "model_options/doubts.h"
#include "model_options/graph_file.h"
#include "network_formats/any_format.h"
#include "options/fail.h"
#include "options/program.h"
#include "text/file.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint64_t ends; /* the lower site, and then the higher */
    size_t place;
} SortedEdge;

static int by_ends(const void *one, const void *other) {
    const SortedEdge *a = one;
    const SortedEdge *b = other;
    if (a->ends != b->ends) return a->ends < b->ends ? -1 : 1;
    return (a->place > b->place) - (a->place < b->place);
}

/* Keeps the first of each edge, in the file's order, and no loop. */
static void drop_repeats(Edges *edges) {
    SortedEdge *sorted = allocate_or_fail(edges->count, sizeof *sorted);
    for (size_t e = 0; e < edges->count; e++) {
        const uint64_t a = edges->edges[e].from;
        const uint64_t b = edges->edges[e].to;
        sorted[e] = (SortedEdge){a < b ? a << 32 | b : b << 32 | a, e};
    }
    qsort(sorted, edges->count, sizeof *sorted, by_ends);
    for (size_t e = 1; e < edges->count; e++)
        if (sorted[e].ends == sorted[e - 1].ends) edges->edges[sorted[e].place] = (Edge){0, 0};
    free(sorted);
    size_t kept = 0;
    for (size_t e = 0; e < edges->count; e++)
        if (edges->edges[e].from != edges->edges[e].to) edges->edges[kept++] = edges->edges[e];
    edges->count = kept;
}

static uint32_t count_joined_sites(const Edges *edges) {
    bool *is_joined = allocate_or_fail(edges->sites, sizeof *is_joined);
    for (size_t e = 0; e < edges->count; e++)
        is_joined[edges->edges[e].from] = is_joined[edges->edges[e].to] = true;
    uint32_t count = 0;
    for (uint32_t i = 0; i < edges->sites; i++) count += is_joined[i];
    free(is_joined);
    return count;
}

static bool has_any(Name name, const char *characters) {
    for (; *characters; characters++)
        if (memchr(name.start, *characters, name.length)) return true;
    return false;
}

/* Whether each name would be read back as itself. */
static bool are_printable(const Names *names) {
    for (uint32_t i = 0; i < names->count; i++) {
        const Name name = names->names[i];
        if (name.length == 0 || name.side || has_any(name, "\"\t\n\r\v") ||
            strchr(" ,;", name.start[0]) || name.start[name.length - 1] == ' ')
            return false;
    }
    return true;
}

static void print_site(const Names *names, uint32_t site, char after) {
    if (names->count == 0) {
        printf("%" PRIu32 "%c", site + 1, after);
        return;
    }
    const Name name = names->names[site];
    const char *quote = has_any(name, "#%([{,;") ? "\"" : "";
    printf("%s%.*s%s%c", quote, (int)name.length, name.start, quote, after);
}

static void print_network(Network *network, const char *path) {
    Edges *edges = &network->list.edges;
    Names *names = &network->list.names;
    drop_repeats(edges);
    if (edges->count == 0) fail(EXIT_USAGE, "%s: it has no edge between two sites", path);
    const uint32_t sites = count_joined_sites(edges);
    char report[256] = "";
    append(report, sizeof report, "%" PRIu32 " sites and %zu edge%s, from %s", sites, edges->count,
           edges->count == 1 ? "" : "s", FORMAT_NAMES[network->list.layout.format]);
    if (sites < edges->sites)
        append(report, sizeof report, "; left out %" PRIu32 " without neighbours",
               edges->sites - sites);
    if (!are_printable(names)) {
        append(report, sizeof report, "; numbered in the file's order, in place of their names");
        names_free(names);
    }
    note("read %s: %s", path, report);
    printf("%s %s\n", CONVERTED_MARK, report);
    for (size_t e = 0; e < edges->count; e++) {
        print_site(names, edges->edges[e].from, '\t');
        print_site(names, edges->edges[e].to, '\n');
    }
}

int main(int argc, char **argv) {
    int format = FORMAT_UNKNOWN;
    EdgeListFlags flags = {0};
    const Program program = {
        .name = "tsaw-edges",
        .summary = "Prints the network in one file as an edge list for --graph: each edge once, "
                   "without\nloops, weights or directions. GraphML, GML, Pajek, LGL and DL need "
                   "igraph, and GEXF libxml2.",
        .example = "karate.gml",
        .takes_tables = true,
        .options = {{"format", "auto", "the file's, where its content leaves a doubt",
                     .choice = &format, .choices = FORMAT_WORDS},
                    header_option(&flags),
                    columns_option(&flags),
                    names_option(&flags)},
    };
    const Tables files = program_parse(&program, argc, argv);
    if (files.count > 1) fail(EXIT_USAGE, "name only one file");
    const char *path = files.paths[0];
    const EdgeHints hints = hints_of(&flags);

    Problem problem;
    size_t size = 0;
    char *bytes = bytes_load(path, MAX_EDGE_LIST_BYTES, &size, &problem);
    char *text = bytes ? network_text(bytes, size, &problem) : NULL;
    if (!text) fail(EXIT_USAGE, "%s: %s", path, problem.text);
    Network network;
    const EdgeLayout *layout = &network.list.layout;
    if (!network_read(&network, (NetworkFile){bytes, size, text}, (NetworkFormat)format, hints,
                      &problem))
        fail(EXIT_USAGE, "%s: %s%s", path, problem.text, way_out_of_doubt(layout));

    char doubts[DOUBTS_SIZE];
    list_doubts(&network.list, hints, doubts);
    if (network.warning.text[0]) note("warning: %s: %s", path, network.warning.text);
    tell_doubts(path, doubts);
    print_network(&network, path);
    network_free(&network);
    free(text);
    free(bytes);
    return finish_output();
}
