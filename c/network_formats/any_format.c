#include "network_formats/any_format.h"

#include "edge_lists/edge_list.h"
#include "network_formats/dialects.h"
#include "network_formats/gexf.h"
#include "network_formats/lists.h"
#include "network_formats/matrices.h"
#include "network_formats/with_igraph.h"

#include <stdlib.h>
#include <string.h>

/* igraph takes the first graph of a file, and says nothing of the others. */
static bool read_graphml(Network *network, NetworkFile file, Problem *problem) {
    if (!read_with_igraph(network, FORMAT_GRAPHML, file.bytes, file.size, problem)) return false;
    const char *end = strstr(file.text, "</graph>");
    if (end && strstr(end + 1, "</graph>"))
        complain(&network->warning, "it has several graphs, and only the first is read");
    return true;
}

/* If the plain form fails too, the first problem stands: it has the file's own line numbers. */
static bool read_any_dialect(Network *network, NetworkFormat format, const char *text,
                             Problem *problem) {
    if (read_with_igraph(network, format, text, strlen(text), problem)) return true;
    if (network->list.edges.count > 0) return false;
    Problem warning = {""};
    char *plain = plain_dialect(format, text, &warning);
    const bool ok =
        plain && read_with_igraph(network, format, plain, strlen(plain), &(Problem){""});
    if (warning.text[0]) network->warning = warning;
    free(plain);
    return ok;
}

static bool read_other(Network *network, NetworkFile file, Problem *problem) {
    const NetworkFormat format = network->list.layout.format;
    const Cursor start = network->list.layout.start;
    switch (format) {
    case FORMAT_ADJACENCY: return read_adjacency_list(network, start, problem);
    case FORMAT_SIF: return read_sif(network, start, problem);
    case FORMAT_METIS: return read_metis(network, start, problem);
    case FORMAT_DIMACS: return read_dimacs(network, start, problem);
    case FORMAT_MATRIX:
    case FORMAT_TWO_MODE: return read_matrix(network, start, format == FORMAT_TWO_MODE, problem);
    case FORMAT_MARKET: return read_market_array(network, file.text, problem);
    case FORMAT_GEXF: return read_gexf(network, file.bytes, file.size, problem);
    case FORMAT_GRAPHML: return read_graphml(network, file, problem);
    default: return read_any_dialect(network, format, file.text, problem);
    }
}

bool network_read(Network *network, NetworkFile file, NetworkFormat format, EdgeHints hints,
                  Problem *problem) {
    *network = (Network){0};
    EdgeLayout *layout = &network->list.layout;
    Cursor start = row_from((Cursor){.text = file.text, .number = 1});
    if (hints.header == HEADER_YES) start = next_row(start);
    if (format == FORMAT_EDGES) hints.is_edge_list = true;
    if (format <= FORMAT_EDGES || format == FORMAT_MARKET) {
        if (edge_list_read(&network->list, file.text, hints, problem)) return true;
        if (layout->format <= FORMAT_EDGES) return false;
        edge_list_free(&network->list);
        format = layout->format;
        start = layout->start;
    }
    *layout = (EdgeLayout){.format = format, .start = start};
    return read_other(network, file, problem);
}
