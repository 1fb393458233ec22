/* The programs against brute-force enumeration. */
#include "support.h"

#include "enumerate.h"

static const ShortWalks VARIANTS[] = {
    {"--beta 2 --eps 0.3", 4, 4, 4, 7, 2, 0.3},
    {"--beta inf --eps 0.5 --arith double", 4, 4, 4, 9, INFINITY, 0.5},
    {"--beta 3 --eps 0.8 --lattice triangular", 6, 6, 6, 5, 3, 0.8},
    {"--beta inf --eps 0.75 --lattice triangular", 6, 6, 6, 7, INFINITY, 0.75},
    {"--beta 4 --eps 0.9 --deposit nnn", 4, 8, 8, 6, 4, 0.9},
    {"--beta inf --eps 0.75 --deposit one", 4, 4, 1, 5, INFINITY, 0.75},
    {"--beta 3 --eps 0.9 --deposit two", 4, 4, 2, 4, 3, 0.9},
    {"--beta 3 --eps 0.9 --deposit one-of-8", 4, 8, 1, 3, 3, 0.9},
    {"--beta 3 --eps 0.9 --deposit '1,0;-1,0'", 4, 2, 2, 6, 3, 0.9},
};

/* The outside values that the enumeration, and then the program, must give. */
Test(short_walks, r2_has_the_published_values_at_beta_1) {
    cr_expect_float_eq(enumerate(&(ShortWalks){"", 4, 4, 4, 2, 1, 0}).r2 / 2, 1.18769097, 1e-8);
    cr_expect_float_eq(enumerate(&(ShortWalks){"", 4, 4, 4, 10, 1, 0}).r2 / 10, 1.61380128, 1e-8);
    Table table = run_program("tsaw-displacement --beta 1 --steps 10 --replicas 300000");
    expect_cell_near(&table, 1, "r2", 2 * 1.18769097);
    expect_cell_near(&table, 4, "r2", 10 * 1.61380128);
    table_free(&table);
}

Test(short_walks, displacement_entropy_and_revisits_match_for_every_variant) {
    for (const ShortWalks *walks = VARIANTS; walks < VARIANTS + COUNT_OF(VARIANTS); walks++) {
        const Averages exact = enumerate(walks);

        Table table = run_program("tsaw-displacement %s --steps %d --replicas 40000", walks->flags,
                                  walks->steps);
        expect_cell_near(&table, table.rows - 1, "r2", exact.r2);
        table_free(&table);

        table = run_program("tsaw-entropy %s --L 20 --h-max %d/400 --replicas 20000", walks->flags,
                            walks->steps);
        expect_cell_near(&table, 0, "entropy", exact.entropy);
        table_free(&table);

        table =
            run_program("tsaw-revisits %s --steps %d --replicas 40000", walks->flags, walks->steps);
        cr_assert_eq(table.rows, (size_t)walks->steps);
        for (size_t t = 0; t < table.rows; t++)
            expect_cell_near(&table, t, "height", exact.heights[t]);
        expect_cell_near(&table, 0, "asymmetry",
                         exact.heights[0] - exact.heights[walks->steps - 1]);
        table_free(&table);
    }
}

Test(short_walks, a_trajectory_moves_along_bonds_over_the_landscape_of_the_same_seed) {
    static const char MODEL[] = "--L 8 --boundary periodic --beta 2 --eps 0.8 --at 3";
    Table walk = run_program("tsaw-trajectory %s --steps 60", MODEL);
    Table frames = run_program("tsaw-landscape %s --frames 60 --every 1", MODEL);
    cr_assert_eq(walk.rows, 61);
    for (size_t row = 1; row < walk.rows; row++) {
        const double x = cell_of(&walk, row, "x");
        const double y = cell_of(&walk, row, "y");
        cr_expect_eq(cell_of(&walk, row, "t"), 3 * 64 + (double)row);
        cr_expect_eq(
            fabs(x - cell_of(&walk, row - 1, "x")) + fabs(y - cell_of(&walk, row - 1, "y")), 1);
        const int site_x = (int)cell_of(&walk, row, "site_x");
        const char column[] = {'x', (char)('0' + site_x), '\0'};
        cr_expect_eq(site_x, ((int)x + 4) & 7);
        cr_expect_eq(cell_of(&walk, row, "height"),
                     cell_of(&frames, row * 8 + (size_t)cell_of(&walk, row, "site_y"), column));
    }
    table_free(&walk);
    table_free(&frames);
}
