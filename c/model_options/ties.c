#include "model_options/ties.h"

#include "engine/walk.h"
#include "options/fail.h"

#include <math.h>

static const char *const RULES[] = {"uniform", "first", "straight", NULL};

static void allow_only(int move, double weights[MAX_NEIGHBOURS]) {
    for (int j = 0; j < MAX_NEIGHBOURS; j++) weights[j] = j == move;
}

/* In the order of BONDS. At β = ∞, only the lowest neighbours have a weight. */
static void take_first(const Walk *walk, double weights[MAX_NEIGHBOURS]) {
    (void)walk;
    int first = 0;
    while (weights[first] == 0) first++;
    allow_only(first, weights);
}

/* If the site ahead is not among the lowest, the choice stays uniform. */
static void go_straight(const Walk *walk, double weights[MAX_NEIGHBOURS]) {
    if (walk->time > 0 && weights[walk->last.move] > 0) allow_only(walk->last.move, weights);
}

static const Variant FIRST = {.weigh = take_first};
static const Variant STRAIGHT = {.weigh = go_straight};

Option ties_option(int *rule) {
    return (Option){
        "ties",         "uniform",        "at beta = inf, which of equally low neighbours to take",
        .choice = rule, .choices = RULES, .showing = SHOWN_IF_CHANGED};
}

void ties_apply(int rule, Model *model) {
    static const Variant *const OF_RULE[] = {NULL, &FIRST, &STRAIGHT};
    if (!OF_RULE[rule]) return;
    if (!isinf(model->beta)) fail(EXIT_USAGE, "--ties %s needs --beta inf", RULES[rule]);
    if (!lattice_is_in_paper(&model->lattice))
        fail(EXIT_USAGE, "--ties %s needs the square or the triangular lattice", RULES[rule]);
    if (model->variant)
        fail(EXIT_USAGE, "--ties %s is a variant itself, so it cannot go with --variant",
             RULES[rule]);
    model->variant = OF_RULE[rule];
}
