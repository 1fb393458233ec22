/* Random numbers as a pure function of (seed, replica, step), from Philox4x32-10.
 *
 * The key is the seed. The counter is (step / 4 as two words, replica, purpose), and the step takes
 * word step % 4 of the result. A walk has no generator state, so it can be resumed or skipped
 * ahead. */
#ifndef TSAW_RANDOM_H
#define TSAW_RANDOM_H

#define R123_USE_SSE 0 /* its vector types are not needed, and are slow to compile */
#include <Random123/philox.h>
#include <stdint.h>

typedef enum {
    FOR_POINTS = -2, /* of a geometric graph */
    FOR_START,
    FOR_MOVE,
    FOR_DEPOSIT,
    FOR_VARIANT /* and all after it */
} Purpose;

typedef struct {
    uint64_t seed;
    uint32_t replica;
} Stream;

enum { WORDS_PER_BLOCK = 4, UNIFORM_BITS = 29 };

static inline philox4x32_ctr_t random_block(Stream stream, Purpose purpose, uint64_t block) {
    const philox4x32_ctr_t counter = {
        {(uint32_t)block, (uint32_t)(block >> 32), stream.replica, (uint32_t)purpose}};
    const philox4x32_key_t key = {{(uint32_t)stream.seed, (uint32_t)(stream.seed >> 32)}};
    return philox4x32(counter, key);
}

static inline uint32_t random_word(Stream stream, Purpose purpose, uint64_t step) {
    return random_block(stream, purpose, step / WORDS_PER_BLOCK).v[step % WORDS_PER_BLOCK];
}

/* A word stands for u = n / 2²⁹ with n odd: the middle of one of 2²⁸ equal parts of (0, 1). Any
 * probability is then right to 4e-9, and n times a count of up to 8 fits in 32 bits. */
#define UNIFORM_NUMERATOR(word) ((word) >> (32 - UNIFORM_BITS) | 1U)

static inline double random_uniform(uint32_t word) {
    return (double)UNIFORM_NUMERATOR(word) / (1U << UNIFORM_BITS);
}

/* ⌊u · count⌋ */
static inline int random_below(uint32_t word, int count) {
    return (int)(UNIFORM_NUMERATOR(word) * (uint64_t)count >> UNIFORM_BITS);
}

#endif
