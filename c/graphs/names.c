#include "graphs/names.h"

#include "model/graph.h"
#include "text/hash.h"

#include <stdlib.h>
#include <string.h>

/* The slot that holds the name, or the empty one where it belongs. */
static uint32_t *slot_of(const Names *names, Name name) {
    const uint64_t hash = hash_bytes(HASH_START + name.side, name.start, name.length);
    for (uint64_t i = hash ^ hash >> 32;; i++) {
        uint32_t *slot = &names->slots[i & (2 * names->room - 1)];
        if (*slot == 0) return slot;
        const Name known = names->names[*slot - 1];
        if (known.length == name.length && known.side == name.side &&
            memcmp(known.start, name.start, name.length) == 0)
            return slot;
    }
}

static bool grow(Names *names) {
    const uint32_t room = names->room ? 2 * names->room : 64;
    Name *grown = realloc(names->names, room * sizeof *grown);
    if (!grown) return false;
    names->names = grown;
    uint32_t *slots = calloc(2 * (size_t)room, sizeof *slots);
    if (!slots) return false;
    free(names->slots);
    names->slots = slots;
    names->room = room;
    for (uint32_t i = 0; i < names->count; i++) *slot_of(names, names->names[i]) = i + 1;
    return true;
}

bool names_number(Names *names, Name name, uint32_t *number, Problem *problem) {
    if (names->count == names->room && !grow(names)) return complain(problem, "out of memory");
    uint32_t *slot = slot_of(names, name);
    if (*slot == 0) {
        if (names->count == MAX_GRAPH_SITES)
            return complain(problem, "it has more than the limit of %d sites", MAX_GRAPH_SITES);
        names->names[names->count++] = name;
        *slot = names->count;
    }
    *number = *slot - 1;
    return true;
}

bool names_add(Names *names, Field field) {
    uint32_t number = 0;
    Problem unused;
    return names_number(names, name_of(field), &number, &unused);
}

bool names_have(const Names *names, Name name) { return names->room && *slot_of(names, name) != 0; }

void names_free(Names *names) {
    free(names->names);
    free(names->slots);
    *names = (Names){0};
}
