/* When a walk at β = ∞ and ε = 0 first finds all its neighbours visited, against the OEIS. */
#include "support.h"

#include <stdlib.h>

static bool is_surrounded(const Walk *walk) {
    const Lattice *lattice = &walk->model->lattice;
    for (int j = 0; j < lattice_neighbours(lattice); j++)
        if (landscape_height(&walk->landscape, lattice_neighbour(lattice, walk->site, j)) == 0)
            return false;
    return true;
}

static Model greedy_model(const char *lattice, int32_t side) {
    return make_model((Recipe){side, lattice_named(lattice), BOUNDARY_PERIODIC, .beta = INFINITY});
}

/* Checks the mean steps until then. Returns the share of walks that took 7. */
static double check_surrounding(const char *lattice, uint32_t walks, double truth,
                                double truth_error) {
    const Model model = greedy_model(lattice, 300);
    Walk walk = make_walk(&model, 4, 0);
    double sum = 0;
    double squares = 0;
    double sevens = 0;
    for (uint32_t replica = 0; replica < walks; replica++) {
        walk_restart(&walk, (Stream){4, replica});
        while (!is_surrounded(&walk)) take_reference_steps(&walk, 1);
        sum += (double)walk.time;
        squares += (double)(walk.time * walk.time);
        sevens += walk.time == 7;
    }
    walk_free(&walk);
    const double mean = sum / walks;
    expect_within_errors(mean, hypot(sqrt((squares / walks - mean * mean) / walks), truth_error),
                         truth);
    return sevens / walks;
}

/* A322831 and A077483. */
Test(surrounded, square_walks_after_70_76_steps) {
    const double p = 2.0 / 729;
    const double sevens = check_surrounding("square", 100000, 70.7598, 0.001);
    expect_within_errors(sevens, sqrt(p * (1 - p) / 100000), p);
}

Test(surrounded, triangular_walks_after_77_15_steps) {
    check_surrounding("triangular", 60000, 77.150, 0.004);
}

Test(surrounded, honeycomb_walks_after_71_13_steps) {
    check_surrounding("honeycomb", 60000, 71.132, 0.004);
}

/* A378903. */
Test(surrounded, cubic_walks_after_3954_steps) { check_surrounding("cubic", 1000, 3953.8, 0.1); }

/* Sums over the walks, by the reference step's weights. One that is surrounded at step 11 has been
 * beside its end at every even step, so it never strays far. */
static double chance_at_step_11(Walk *walk) { /* NOLINT(misc-no-recursion): 11 deep */
    if (walk->time == 11) return is_surrounded(walk);
    if (llabs(walk->position.x) + llabs(walk->position.y) + llabs(walk->z.position) > 3) return 0;
    double weights[MAX_NEIGHBOURS];
    walk_deposit(walk);
    const double total = walk_weights(walk, weights);
    double chance = 0;
    for (int j = 0; j < MAX_NEIGHBOURS; j++) {
        Walk next = *walk;
        walk_move(&next, j);
        if (weights[j] > 0) chance += weights[j] / total * chance_at_step_11(&next);
        if (walk->time < 1) return chance * MAX_NEIGHBOURS; /* the first steps are alike */
    }
    landscape_add(&walk->landscape, walk->site, (Debris){.exact = -1});
    return chance;
}

/* A377161. */
Test(surrounded, cubic_walks_at_step_11_with_the_exact_probability) {
    const Model model = greedy_model("cubic", 12);
    Walk walk = make_walk(&model, 1, 0);
    cr_expect_float_eq(chance_at_step_11(&walk), 8.0 / 1953125, 1e-15);
    walk_free(&walk);
}
