/* The reference step against the paper, and against values from outside. */
#include "support.h"

enum { EAST, WEST, NORTH, SOUTH };

static double weight_of_path(const int moves[4]) {
    const Model model = make_model((Recipe){16, .beta = INFINITY});
    Walk walk = make_walk(&model, 1, 0);
    double probability = 1;
    for (int i = 0; i < 4; i++) {
        double weights[MAX_NEIGHBOURS];
        walk_deposit(&walk);
        const double total = walk_weights(&walk, weights);
        probability *= weights[moves[i]] / total;
        walk_move(&walk, moves[i]);
    }
    walk_free(&walk);
    return probability;
}

Test(step, a_walk_and_its_reverse_have_weights_1_72_and_1_108) {
    cr_expect_float_eq(weight_of_path((int[]){EAST, NORTH, WEST, WEST}), 1.0 / 72, 1e-15);
    cr_expect_float_eq(weight_of_path((int[]){EAST, EAST, SOUTH, WEST}), 1.0 / 108, 1e-15);
}

static void check_move_frequencies(Recipe recipe) {
    enum { DRAWS = 200000 };
    static const int VISITS[MAX_NEIGHBOURS] = {2, 0, 1, 0, 3, 0};
    const Model model = make_model(recipe);
    const int z = lattice_neighbours(&model.lattice);
    Walk walk = make_walk(&model, 2, 0);
    double weights[MAX_NEIGHBOURS] = {0};
    double total = 0;
    for (int j = 0; j < z; j++) {
        for (int i = 0; i < VISITS[j]; i++)
            landscape_add(&walk.landscape, lattice_shift(&model.lattice, walk.site, BONDS[j]),
                          model.own);
        total += weights[j] = VISITS[j] ? exp(-model.beta * 0.75 * VISITS[j]) : 1;
    }
    double counts[MAX_NEIGHBOURS] = {0};
    for (walk.time = 0; walk.time < DRAWS; walk.time++) counts[walk_choose(&walk)]++;
    for (int j = 0; j < z; j++) {
        const double p = weights[j] / total;
        expect_within_errors(counts[j] / DRAWS, sqrt(p * (1 - p) / DRAWS), p);
    }
    walk_free(&walk);
}

Test(step, moves_are_as_frequent_as_exp_minus_beta_h) {
    static const double BETAS[] = {0, 0.3, 2, INFINITY};
    for (size_t b = 0; b < COUNT_OF(BETAS); b++) {
        check_move_frequencies((Recipe){5, LATTICE_SQUARE, .eps = "1/4", .beta = BETAS[b]});
        check_move_frequencies((Recipe){5, LATTICE_TRIANGULAR, .arithmetic = ARITH_DOUBLE,
                                        .eps = "1/4", .beta = BETAS[b]});
    }
}

Test(step, debris_is_conserved_exactly) {
    static const char *const DEPOSITS[] = {"nn", "nnn", "one", "two", "one-of-8", "4,-3:2;1,0:5"};
    for (size_t i = 0; i < 4 * COUNT_OF(DEPOSITS); i++) {
        const Model model = make_model(
            (Recipe){i % 2 ? 3 : 10, .boundary = i / 2 % 2 ? BOUNDARY_PERIODIC : BOUNDARY_HELICAL,
                     .deposit = DEPOSITS[i / 4], .eps = "5/7", .beta = 1});
        Walk walk = make_walk(&model, 3, 0);
        take_reference_steps(&walk, 5000);
        int64_t grains = 0;
        for (uint32_t cell = 0; cell < landscape_cell_count(&model.lattice); cell++)
            grains += landscape_grains(&walk.landscape, cell);
        cr_expect_eq(grains, 5000 * model.grains, "%s", DEPOSITS[i / 4]);
        walk_free(&walk);
    }
}
