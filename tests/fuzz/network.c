/* Any bytes, read in any format of our own readers, give a message or edges between known sites. */
#include "network_formats/any_format.h"
#include "network_formats/dialects.h"

#include <stdlib.h>

/* igraph's parsers have fuzzers of their own. */
static bool is_for_igraph(const char *text) {
    const NetworkFormat format = format_by_keywords(text, &(Problem){""});
    return format >= FORMAT_GRAPHML && format != FORMAT_GEXF;
}

static void read_as(NetworkFormat format, const char *bytes, size_t size) {
    Problem problem = {""};
    char *text = network_text(bytes, size, &problem);
    Network network = {0};
    if (text && format == FORMAT_UNKNOWN) {
        free(plain_dialect(FORMAT_PAJEK, text, &(Problem){""}));
        free(plain_dialect(FORMAT_DL, text, &(Problem){""}));
    }
    if (text && !is_for_igraph(text)) {
        const bool ok = network_read(&network, (NetworkFile){bytes, size, text}, format,
                                     (EdgeHints){0}, &problem);
        const Edges *edges = &network.list.edges;
        if (!ok && problem.text[0] == '\0') abort();
        if (ok && network.list.names.count && network.list.names.count != edges->sites) abort();
        for (size_t e = 0; ok && e < edges->count; e++)
            if (edges->edges[e].from >= edges->sites || edges->edges[e].to >= edges->sites) abort();
    }
    network_free(&network);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    for (int format = FORMAT_UNKNOWN; format <= FORMAT_MARKET; format++)
        if (format != FORMAT_LGL) read_as((NetworkFormat)format, (const char *)bytes, size);
    return 0;
}
