/* The linear theory against exact values and simulations. */
#include "support.h"

#include "theory/spectrum.h"
#include "theory/sum.h"

static double predicted(Recipe recipe, double h) {
    const Model model = make_model(recipe);
    double sigma = 0;
    cr_assert(theory_roughness(&model, &h, 1, &sigma));
    return sigma;
}

Test(theory, a_free_walk_has_the_exact_mode_sum) {
    Table table = run_program("tsaw-theory --beta 0 --L 16 --boundary periodic --h-max 100");
    cr_expect_float_eq(cell_of(&table, table.rows - 1, "sigma"), 292.3302, 1e-4);
    table_free(&table);
}

Test(theory, the_late_roughness_grows_as_ln_L_over_pi_beta) {
    const double small = predicted((Recipe){.side = 128, .beta = 0.5}, 1e9);
    const double large = predicted((Recipe){.side = 256, .beta = 0.5}, 1e9);
    cr_expect_float_eq(0.5 * (large - small) / log(2), M_1_PI, 1e-3);
}

/* For `two`, the mean of |λ|² over the six pairs is 1/3 + 2/3 |mean λ|². */
Test(theory, random_deposits_add_their_own_noise) {
    const Wave k = {0.11, 0.37};
    const double lambda = (cos(2 * M_PI * k.x) + cos(2 * M_PI * k.y)) / 2;
    double noise[3];
    const char *const deposits[] = {"nn", "one", "two"};
    for (size_t i = 0; i < COUNT_OF(deposits); i++) {
        const Model model = make_model((Recipe){.side = 8, .deposit = deposits[i], .eps = "0.6"});
        noise[i] = theory_mode(&model, k).noise;
    }
    cr_expect_float_eq(noise[0], pow(0.4 + 0.6 * lambda, 2) * (1 + lambda) / (1 - lambda), 1e-14);
    cr_expect_float_eq(noise[1] - noise[0], 0.36 * (1 - lambda * lambda), 1e-14);
    cr_expect_float_eq(noise[2] - noise[0], 0.36 * (1 - lambda * lambda) / 3, 1e-14);
}

/* Each is above its threshold, so that both the plateau and the rise are tested. */
Test(theory, agrees_with_simulations_at_small_beta) {
    const char *const models[] = {
        "--eps 0.8",
        "--eps 0.8 --boundary periodic",
        "--eps 0.9 --lattice triangular",
        "--eps 0.9 --deposit nnn --boundary periodic",
        "--eps 0.7 --deposit one",
        "--eps 0.7 --deposit two",
        "--eps 0.8 --deposit one-of-8",
        "--eps 0.7 --deposit '1,0:3 0,2 -1,1'",
        "--eps 0.8 --lattice honeycomb",
        "--eps 0.8 --lattice cubic --L 4 --replicas 256",
        "--eps 0.8 --lattice ring --L 6 --replicas 1024",
        "--eps 0.9 --lattice geometric --replicas 256",
    };
    const char *const size = "--L 10 --beta 0.01 --h-max 512 --per-octave 1 --replicas 128";
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Table theory = run_program("tsaw-theory %s %s", size, models[i]);
        Table measured = run_program("tsaw-roughness %s %s", size, models[i]);
        cr_assert_eq(theory.rows, measured.rows);
        for (size_t row = 5; row < theory.rows; row++) {
            cr_expect_eq(cell_of(&theory, row, "h"), cell_of(&measured, row, "h"));
            expect_cell_near(&measured, row, "sigma", cell_of(&theory, row, "sigma"));
            cr_expect_lt(cell_of(&measured, row, "sigma_err"),
                         0.05 * cell_of(&theory, row, "sigma"));
        }
        table_free(&theory);
        table_free(&measured);
    }
}

Test(theory, merged_modes_and_blocks_give_the_plain_sum) {
    const Recipe recipe = {.side = EXACT_SIDE + 77, .deposit = "nnn", .eps = "0.6667", .beta = 1};
    const Model model = make_model(recipe);
    const double h = 2e5;
    double sum = 0;
    for (int a = 0; a < recipe.side; a++)
        for (int b = a == 0; b < recipe.side; b++)
            sum += theory_power(theory_mode(&model, lattice_wave(&model.lattice, a, b)), h);
    cr_expect_float_eq(predicted(recipe, h) * recipe.side * recipe.side / sum, 1, 1e-4);
}

Test(theory, gamma_is_2_only_if_the_checkerboard_alone_goes_first) {
    const struct {
        const char *deposit;
        LatticeKind lattice;
        double gamma;
    } cases[] = {
        {"nn", LATTICE_SQUARE, 2},
        {"two", LATTICE_SQUARE, 2},
        {"nnn", LATTICE_SQUARE, 1},
        {"nn", LATTICE_TRIANGULAR, 1},
        {"1,0 -1,0 0,1 0,-1", LATTICE_TRIANGULAR, 1},
        {"1,0 -1,0", LATTICE_SQUARE, 1},
        {"1,0:2.01 -1,0:2.01 0,1:2.01 0,-1:2.01 1,1 -1,1 1,-1 -1,-1", LATTICE_SQUARE, 2},
        {"1,0:2 -1,0:2 0,1:2 0,-1:2 1,1 -1,1 1,-1 -1,-1", LATTICE_SQUARE, 1},
        {"1,0:4 -1,0:4 0,1:4 0,-1:4 2,0 -2,0 0,2 0,-2", LATTICE_SQUARE, 1.5},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        DepositSet set;
        cr_assert_null(deposit_parse(cases[i].deposit, cases[i].lattice, &set));
        cr_expect_eq(spectrum_gamma(&set, cases[i].lattice), cases[i].gamma, "%s",
                     cases[i].deposit);
    }
}
