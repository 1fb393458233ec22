/* The power and the rate of each wave of the landscape. */
#include "support.h"

#include "measure/fourier.h"
#include "theory/mode.h"

Test(structure, the_mean_power_is_sigma) {
    const char *const lattices[] = {"--L 7", "--L 7 --boundary periodic --arith double",
                                    "--L 12 --lattice triangular", "--L 12 --boundary periodic"};
    for (size_t i = 0; i < COUNT_OF(lattices); i++) {
        Table waves = run_program("tsaw-structure %s --eps 0.7 --at 50", lattices[i]);
        Table sigma = run_program("tsaw-roughness %s --eps 0.7 --h-max 50", lattices[i]);
        double sum = 0;
        for (size_t row = 0; row < waves.rows; row++) sum += cell_of(&waves, row, "power");
        cr_expect_float_eq(sum / (double)waves.rows / cell_of(&sigma, sigma.rows - 1, "sigma"), 1,
                           1e-5, "%s", lattices[i]);
        table_free(&waves);
        table_free(&sigma);
    }
}

/* 3 cos(k·r + 1) has σ = 9/2, half of it at k and half at −k. */
Test(structure, a_planted_wave_shows_at_its_own_k_alone) {
    enum { SIDE = 11, SITES = SIDE * SIDE, A = 2, B = 3 };
    for (Boundary boundary = BOUNDARY_HELICAL; boundary <= BOUNDARY_PERIODIC; boundary++) {
        const Model model =
            make_model((Recipe){.side = SIDE, .boundary = boundary, .arithmetic = ARITH_DOUBLE});
        const Wave k = lattice_wave(&model.lattice, A, B);
        Walk walk = make_walk(&model, 1, 0);
        for (Site site = {0, 0}; site.y < SIDE; site.y++)
            for (site.x = 0; site.x < SIDE; site.x++)
                landscape_add(
                    &walk.landscape, site,
                    (Debris){.real = 5 + 3 * cos(2 * M_PI * (k.x * site.x + k.y * site.y) + 1)});
        double waves[SITES][2];
        cr_assert(fourier_transform(&walk, waves[0]));
        const int mirror = SITES - A * SIDE - B + (boundary == BOUNDARY_PERIODIC ? SIDE : 0);
        for (int i = 0; i < SITES; i++)
            cr_expect_float_eq(pow(waves[i][0], 2) + pow(waves[i][1], 2),
                               i == A * SIDE + B || i == mirror ? 2.25 * SITES : 0, 1e-9, "%d", i);
        walk_free(&walk);
    }
}

/* At β = 0 nothing relaxes. A lopsided deposit also shifts the waves, which is no relaxation. */
Test(structure, rates_are_those_of_the_theory_and_their_errors_are_fair) {
    const char *const models[] = {"--beta 0 --eps 0.7", "--beta 0.01 --eps 0.9",
                                  "--beta 0.01 --eps 0.8 --deposit 1,0"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        Table table = run_program(
            "tsaw-structure %s --L 9 --at 64 --lag 32 --pairs 8 --replicas 512", models[i]);
        double chi2 = 0;
        for (size_t row = 1; row < table.rows; row++) {
            const double rate = cell_of(&table, row, "predicted_rate");
            expect_cell_near(&table, row, "rate", rate);
            chi2 +=
                pow((cell_of(&table, row, "rate") - rate) / cell_of(&table, row, "rate_err"), 2);
        }
        /* k and −k give the same, so 40 rows are independent. */
        expect_within_errors(chi2 / 80, sqrt(2.0 / 40), 1);
        table_free(&table);
    }
}
