/* The article's identity, in integers: Q + h(walker) + Σ b = T (K₀₀ + (MK)₀₀) / 2.
 *
 * Q = ½ n·(1 − M) h, where n counts the visits and M averages over the z moves. b is the mean
 * height of the walker's neighbours, less that of the one that it chose. Everything here is in
 * grains, and is multiplied by 2z. */
#include "support.h"

#include <stdlib.h>

enum { STEPS = 20000 };

static int64_t grains_at(const Walk *walk, Site site) {
    return landscape_grains(&walk->landscape, landscape_cell(&walk->landscape, site));
}

static int64_t grains_around(const Walk *walk, Site site) {
    const Lattice *lattice = &walk->model->lattice;
    int64_t sum = 0;
    for (int j = 0; j < lattice_neighbours(lattice); j++)
        sum += grains_at(walk, lattice_neighbour(lattice, site, j));
    return sum;
}

typedef struct {
    int64_t q, left_side;
    int64_t unit; /* 2z times the grains in one unit of debris */
} Sums;

static Sums sums_of_a_walk(Recipe recipe) {
    const Model model = make_model(recipe);
    const Lattice *lattice = &model.lattice;
    const int64_t z = lattice_neighbours(lattice);
    Walk walk = make_walk(&model, 7, 0);
    int64_t *visits = calloc(landscape_cell_count(lattice), sizeof *visits);
    cr_assert_not_null(visits);
    int64_t descents = 0;
    for (int t = 0; t < STEPS; t++) {
        const Site from = walk.site;
        visits[landscape_cell(&walk.landscape, from)]++;
        cr_assert_eq(walk_step(&walk), STATUS_OK);
        descents += 2 * (grains_around(&walk, from) - z * grains_at(&walk, walk.site));
    }
    Sums sums = {.unit = 2 * z * model.grains};
    for (uint64_t i = 0; i < lattice_sites(lattice); i++) {
        const Site site = lattice_site(lattice, i);
        sums.q += visits[landscape_cell(&walk.landscape, site)] *
                  (z * grains_at(&walk, site) - grains_around(&walk, site));
    }
    sums.left_side = sums.q + 2 * z * grains_at(&walk, walk.site) + descents;
    free(visits);
    walk_free(&walk);
    return sums;
}

/* K₀₀ is 1 − ε, and (MK)₀₀ is ε over the `parts` of which each nearest neighbour gets one. */
static bool identity_holds(Recipe recipe, int64_t parts) {
    Fraction eps;
    cr_assert(fraction_parse(recipe.eps, &eps));
    const Sums sums = sums_of_a_walk(recipe);
    return 2 * parts * eps.denominator * sums.left_side ==
           STEPS * sums.unit * (parts * (eps.denominator - eps.numerator) + eps.numerator);
}

Test(identity, holds_for_each_lattice_and_each_fixed_symmetric_deposit) {
    static const struct {
        const char *lattice, *deposit;
        Boundary boundary;
        int64_t parts;
    } CASES[] = {
        {"square", "nn", BOUNDARY_HELICAL, 4},
        {"square", "nn", BOUNDARY_PERIODIC, 4},
        {"square", "nnn", BOUNDARY_HELICAL, 8},
        {"square", "nnn", BOUNDARY_PERIODIC, 8},
        {"square", "1,0 -1,0 0,1 0,-1 2,1:3 -2,-1:3", BOUNDARY_HELICAL, 10},
        {"triangular", "nn", BOUNDARY_HELICAL, 6},
        {"triangular", "nn", BOUNDARY_PERIODIC, 6},
        {"ring", "nn", BOUNDARY_PERIODIC, 2},
        {"honeycomb", "nn", BOUNDARY_PERIODIC, 3},
        {"cubic", "nn", BOUNDARY_PERIODIC, 6},
    };
    static const char *const EPS[] = {"0", "3/10", "1/2", "7/10", "1"};
    static const double BETAS[] = {0, 1, INFINITY};
    for (size_t c = 0; c < COUNT_OF(CASES); c++)
        for (size_t e = 0; e < COUNT_OF(EPS); e++)
            for (size_t b = 0; b < COUNT_OF(BETAS); b++) {
                const Recipe recipe = {10,
                                       lattice_named(CASES[c].lattice),
                                       CASES[c].boundary,
                                       .deposit = CASES[c].deposit,
                                       EPS[e],
                                       BETAS[b]};
                cr_expect(identity_holds(recipe, CASES[c].parts), "%s, %s, eps = %s, beta = %g",
                          CASES[c].lattice, CASES[c].deposit, EPS[e], BETAS[b]);
            }
}

/* On average both give each nearest neighbour ε/4, as nn does. */
Test(identity, fails_for_a_lopsided_or_a_random_deposit) {
    cr_expect_not(identity_holds((Recipe){10, .deposit = "1,0:3 0,1", "3/10", 1}, 4));
    cr_expect_not(identity_holds((Recipe){10, .deposit = "one", "3/10", 1}, 4));
}

Test(identity, q_turns_negative_only_above_the_threshold) {
    cr_expect_geq(sums_of_a_walk((Recipe){10, .eps = "1/2", INFINITY}).q, 0);
    cr_expect_lt(sums_of_a_walk((Recipe){10, .eps = "7/10", INFINITY}).q, 0);
    cr_expect_geq(sums_of_a_walk((Recipe){10, .deposit = "nnn", "2/3", INFINITY}).q, 0);
    cr_expect_lt(sums_of_a_walk((Recipe){10, .deposit = "nnn", "4/5", INFINITY}).q, 0);
}
