/* The deposit set: which sites around the walker share the fraction ε, and in what proportions. */
#ifndef TSAW_DEPOSIT_H
#define TSAW_DEPOSIT_H

#include "model/lattice.h"

enum {
    MAX_DEPOSIT_RADIUS = 4,
    MAX_DEPOSIT_SITES = 80, /* all within that radius */
    MAX_DEPOSIT_PATTERNS = 8,
    DEPOSIT_TEXT_SIZE = 1600
};

/* One way to share ε. Site i gets the part weights[i] / total_weight of it. */
typedef struct {
    int count;
    Offset offsets[MAX_DEPOSIT_SITES];
    int64_t weights[MAX_DEPOSIT_SITES];
} Pattern;

/* Each step uses one of the patterns, all equally likely: `nn` has one, `two` has six. Away from
 * the paper's lattices the set is always `nn`, and its one pattern is empty: see model_receiver. */
typedef struct {
    char name[DEPOSIT_TEXT_SIZE]; /* the canonical spelling */
    int pattern_count;
    Pattern patterns[MAX_DEPOSIT_PATTERNS];
    int64_t total_weight; /* of each pattern */
    int32_t radius;       /* the largest |x| or |y| of any offset, at least 1 */
} DepositSet;

/* Reads one of the paper's sets (nn, nnn, one, two, one-of-8), or a list "x,y:weight;…" in
 * which ":weight" is optional and a space may replace ";". Returns NULL, or what is wrong. */
const char *deposit_parse(const char *text, LatticeKind lattice, DepositSet *set);

#endif
