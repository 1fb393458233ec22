#include "network_formats/network.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct Copy {
    Copy *next;
    char text[];
};

bool network_site(Network *network, Name name, uint32_t *site, Problem *problem) {
    if (!names_number(&network->list.names, name, site, problem)) return false;
    network->list.edges.sites = network->list.names.count;
    return true;
}

bool network_copied_site(Network *network, const char *name, uint32_t *site, Problem *problem) {
    const size_t length = strlen(name);
    Name copied = {name, (uint32_t)length, 0};
    if (!names_have(&network->list.names, copied)) {
        Copy *copy = malloc(sizeof *copy + length + 1);
        if (!copy) return complain(problem, "out of memory");
        copy->next = network->copies;
        network->copies = copy;
        copied.start = memcpy(copy->text, name, length + 1);
    }
    return network_site(network, copied, site, problem);
}

bool network_numbered_sites(Network *network, uint64_t count, Problem *problem) {
    if (count > MAX_GRAPH_SITES)
        return complain(problem, "it has %" PRIu64 " sites, and the limit is %d", count,
                        MAX_GRAPH_SITES);
    network->list.edges.sites = (uint32_t)count;
    return true;
}

bool network_join(Network *network, Field from, Field to, size_t line, Problem *problem) {
    const uint32_t sites = network->list.edges.sites;
    int64_t a = 0;
    int64_t b = 0;
    if (!field_is_whole(from, &a) || !field_is_whole(to, &b) || a < 1 || b < 1 || a > sites ||
        b > sites)
        return complain(problem, "line %zu: expected sites from 1 to %" PRIu32, line, sites);
    return edges_add(&network->list.edges, (Edge){(uint32_t)a - 1, (uint32_t)b - 1}, problem);
}

void network_free(Network *network) {
    edge_list_free(&network->list);
    while (network->copies) {
        Copy *next = network->copies->next;
        free(network->copies);
        network->copies = next;
    }
}
