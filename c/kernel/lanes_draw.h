/* draws.h with vectors: each lane computes another block of the same walk. */
#ifndef TSAW_LANES_DRAW_H
#define TSAW_LANES_DRAW_H

#include "kernel/draws.h"
#include "kernel/philox.h"

static void draw_in_lanes(Stream stream, Purpose purpose, uint64_t first_block, size_t count,
                          uint32_t words[MAX_DRAWS]) {
    RoundKeys keys;
    philox_keys(stream.seed, &keys);
    for (size_t done = 0; done < count; done += WIDTH) {
        const uint64_t block = first_block + done;
        const Words low = (Words)lane_numbers() + (uint32_t)block;
        const Words carry = (Words)(low < (uint32_t)block) & 1;
        const Words counters[4] = {low, carry + (uint32_t)(block >> 32), words_of(stream.replica),
                                   words_of((uint32_t)purpose)};
        Words blocks[WORDS_PER_BLOCK];
        philox_lanes(&keys, counters, blocks);
        uint32_t *out = &words[done * WORDS_PER_BLOCK];
        UNROLLED for (int i = 0; i < WIDTH; i++) {
            UNROLLED for (int w = 0; w < WORDS_PER_BLOCK; w++) *out++ = blocks[w][i];
        }
    }
}

#endif
