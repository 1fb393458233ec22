/* The programs against exact results for free walks, and against the reference step itself. */
#include "support.h"

#include <stdlib.h>

static const char *const LATTICES[] = {"square", "triangular"};

/* The exact mode sum. At ⟨h⟩ = 256 the transient is below a fifth of the error. */
Test(long_walks, a_free_walk_has_the_exact_late_roughness) {
    Table table = run_program(
        "tsaw-roughness --L 16 --beta 0 --boundary periodic --h-max 256 --replicas 1200");
    expect_cell_near(&table, table.rows - 1, "sigma", 256 * 2.923302);
    cr_expect_eq(cell_of(&table, 4, "h"), 2);
    table_free(&table);
}

Test(long_walks, a_smoothed_row_is_the_mean_of_the_finer_rows_before_it) {
    Table fine = run_program("tsaw-roughness --L 8 --beta 1 --per-octave 4 --h-max 5");
    Table smooth = run_program("tsaw-roughness --L 8 --beta 1 --per-octave 1 --smooth 4 --h-max 5");
    cr_assert(fine.rows == 11 && smooth.rows == 4);
    double sum = 0;
    for (size_t row = 5; row <= 8; row++) sum += cell_of(&fine, row, "sigma");
    cr_expect_eq(cell_of(&smooth, 2, "h"), 4);
    cr_expect_float_eq(cell_of(&smooth, 2, "sigma"), sum / 4, 1e-8);
    cr_expect_float_eq(cell_of(&smooth, 3, "sigma"),
                       (cell_of(&fine, 9, "sigma") + cell_of(&fine, 10, "sigma")) / 2, 1e-8);
    table_free(&fine);
    table_free(&smooth);
}

Test(long_walks, a_free_walk_has_the_exact_cover_time) {
    Table table = run_program("tsaw-cover --L 3 --beta 0 --boundary periodic --replicas 200000");
    expect_cell_near(&table, 0, "t_cover", 24.11084861);
    cr_expect_eq(cell_of(&table, 0, "censored"), 0);
    table_free(&table);
}

Test(long_walks, a_free_walk_has_r2_equal_to_t_and_log2_z_bits) {
    for (int i = 0; i < 2; i++) {
        Table table = run_program(
            "tsaw-displacement --lattice %s --beta 0 --eps 0.3 --steps 300 --replicas 10000",
            LATTICES[i]);
        for (size_t row = 0; row < table.rows; row++)
            expect_cell_near(&table, row, "r2", cell_of(&table, row, "T"));
        table_free(&table);

        table = run_program("tsaw-lagged --lattice %s --beta 0 --L 24 --discard 0.7 --windows 3 "
                            "--max-lag 256 --samples 64 --replicas 200",
                            LATTICES[i]);
        cr_expect_eq(table.rows, 27);
        for (size_t row = 0; row < table.rows; row++)
            expect_cell_near(&table, row, "r2", cell_of(&table, row, "T"));
        expect_cell_near(&table, 26, "entropy", log2(4 + 2 * i));
        table_free(&table);

        table = run_program("tsaw-entropy --lattice %s --beta 0 --L 3 --per-octave 16 --h-max 3000",
                            LATTICES[i]);
        for (size_t row = 0; row < table.rows; row++)
            expect_cell_near(&table, row, "entropy", log2(4 + 2 * i));
        table_free(&table);
    }
}

/* Takes one reference step, and returns its entropy. */
static double step_with_entropy(Walk *walk) {
    double weights[MAX_NEIGHBOURS] = {0};
    walk_deposit(walk);
    const double total = walk_weights(walk, weights);
    walk_move(walk, walk_choose(walk));
    double bits = 0;
    for (int j = 0; j < MAX_NEIGHBOURS; j++)
        bits -= weights[j] > 0 ? weights[j] / total * log2(weights[j] / total) : 0;
    return bits;
}

/* The walk is trapped, so the program skips most of the steps that are taken here. */
Test(long_walks, lagged_r2_and_entropy_equal_those_of_the_stored_walk) {
    enum { FIRST = 4 * 24 * 24, WINDOWS = 8, STEPS = FIRST * ((1 << WINDOWS) - 1), SAMPLES = 50 };
    static Point path[STEPS + 1];
    static double bits[STEPS + 1];
    const Model model = make_model((Recipe){24, .eps = "0.7", .beta = INFINITY});
    Walk walk = make_walk(&model, 11, 0);
    for (size_t t = 1; t <= STEPS; t++) {
        bits[t] = bits[t - 1] + step_with_entropy(&walk);
        path[t] = walk.position;
    }
    walk_free(&walk);

    Table table = run_program(
        "tsaw-lagged --L 24 --eps 0.7 --seed 11 --windows %d --max-lag 8192 --samples %d", WINDOWS,
        SAMPLES);
    cr_expect_eq(table.rows,
                 14 * WINDOWS - 3); /* the longest lags do not fit into the first windows */
    for (size_t row = 0; row < table.rows; row++) {
        const size_t length = (size_t)FIRST << (int)cell_of(&table, row, "window");
        const size_t start = length - FIRST;
        const size_t lag = (size_t)cell_of(&table, row, "T");
        const size_t stride = (size_t)exp2(floor(log2((double)length / SAMPLES)));
        double sum = 0;
        double count = 0;
        for (size_t t = 0; t <= start + length; t += stride) {
            if (t < start + stride || t < lag) continue;
            sum += lattice_distance_squared(&model.lattice, path[t - lag], path[t]);
            count++;
        }
        cr_expect_float_eq(cell_of(&table, row, "r2"), sum / count, 1e-8 * sum / count, "row %zu",
                           row);
        cr_expect_float_eq(cell_of(&table, row, "entropy"),
                           (bits[start + length] - bits[start]) / (double)length, 1e-8);
    }
    table_free(&table);
}

Test(long_walks, sampled_entropy_matches_the_mean_over_every_step) {
    enum { REPLICAS = 200, SITES = 16 * 16 };
    const Model model = make_model((Recipe){16, .eps = "0.7", .beta = 2});
    double bits = 0;
    for (uint32_t replica = 0; replica < REPLICAS; replica++) {
        Walk walk = make_walk(&model, 1, replica);
        take_reference_steps(&walk, UINT64_C(16) * SITES);
        for (int t = 0; t < 16 * SITES; t++)
            bits += step_with_entropy(&walk) / (16.0 * SITES * REPLICAS);
        walk_free(&walk);
    }
    Table table = run_program("tsaw-entropy --L 16 --eps 0.7 --beta 2 --h-max 32 --per-octave 1 "
                              "--samples 128 --replicas %d",
                              REPLICAS);
    cr_expect_eq(cell_of(&table, table.rows - 1, "h"), 16);
    expect_cell_near(&table, table.rows - 1, "entropy", bits);
    table_free(&table);
}

static bool is_covered(const Walk *walk, const bool *visited, bool marks_count) {
    for (uint32_t cell = 0; cell < lattice_sites(&walk->model->lattice); cell++)
        if (!visited[cell] && !(marks_count && landscape_grains(&walk->landscape, cell) > 0))
            return false;
    return true;
}

static void check_cover(const char *deposit, const char *eps, bool marks_count) {
    enum { REPLICAS = 40, SITES = 12 * 12, GIVE_UP = 4 * SITES };
    const Model model = make_model((Recipe){12, .deposit = deposit, .eps = eps, .beta = INFINITY});
    double sum = 0;
    double censored = 0;
    for (uint32_t replica = 0; replica < REPLICAS; replica++) {
        bool visited[SITES] = {false};
        Walk walk = make_walk(&model, 1, replica);
        for (;; take_reference_steps(&walk, 1)) {
            visited[landscape_cell(&walk.landscape, walk.site)] = true;
            if (walk.time > GIVE_UP || is_covered(&walk, visited, marks_count)) break;
        }
        censored += walk.time > GIVE_UP;
        sum += walk.time > GIVE_UP ? 0 : (double)walk.time;
        walk_free(&walk);
    }
    Table table = run_program(
        "tsaw-cover --L 12 --deposit %s --eps %s --rule %s --h-max 4 --replicas %d 2>/dev/null",
        deposit, eps, marks_count ? "marked" : "visited", REPLICAS);
    cr_expect_eq(cell_of(&table, 0, "censored"), censored);
    if (censored < REPLICAS)
        cr_expect_float_eq(cell_of(&table, 0, "t_cover"), sum / (REPLICAS - censored), 1e-5);
    else
        cr_expect(isnan(cell_of(&table, 0, "t_cover")));
    table_free(&table);
}

Test(long_walks, cover_times_equal_those_found_by_looking_at_every_site) {
    for (int marks_count = 0; marks_count < 2; marks_count++) {
        check_cover("nn", "0", marks_count);
        check_cover("nn", "0.6", marks_count);
        check_cover("nnn", "1", marks_count);
        check_cover("two", "0.3", marks_count);
        check_cover("one-of-8", "0.5", marks_count);
    }
}

Test(long_walks, snapshots_and_sampled_revisits_show_the_reference_landscape) {
    enum { STEPS = 6 * 10 * 10 };
    const Model model = make_model((Recipe){10, LATTICE_TRIANGULAR, .eps = "0.7", .beta = 1});
    Walk walk = make_walk(&model, 1, 0);
    Site sites[STEPS];
    for (int t = 0; t < STEPS; t++) {
        sites[t] = walk.site;
        take_reference_steps(&walk, 1);
    }
    Table table = run_program(
        "tsaw-landscape --L 10 --lattice triangular --eps 0.7 --beta 1 --at 2,6 --crop 8");
    cr_assert_eq(table.rows, 16);
    for (int32_t y = 0; y < 8; y++)
        cr_expect_float_eq(cell_of(&table, 8 + (size_t)y, "x5"),
                           landscape_height(&walk.landscape, (Site){5, y}), 1e-9);
    table_free(&table);

    table = run_program("tsaw-revisits --L 10 --lattice triangular --eps 0.7 --beta 1 --steps %d "
                        "--bins 1000 --replicas 1",
                        STEPS);
    for (size_t row = 0; row < table.rows; row++) {
        const double part = cell_of(&table, row, "t_over_T");
        cr_expect_float_eq(cell_of(&table, row, "height"),
                           landscape_height(&walk.landscape, sites[(int)(part * STEPS)]), 1e-7);
        cr_expect_float_eq(part + cell_of(&table, table.rows - 1 - row, "t_over_T"), 1, 1e-8);
    }
    table_free(&table);
    walk_free(&walk);
}

/* Debris behind it drives this walker straight on, far beyond the first lattice that is tried. */
Test(long_walks, a_drifting_walk_never_meets_its_own_image) {
    const char *flags = "--deposit '-1,0;0,1;0,-1' --eps 0.9 --steps 400 --replicas 4";
    Table chosen = run_program("tsaw-displacement %s", flags);
    Table first_tried = run_program("tsaw-displacement %s --L 281 --boundary periodic", flags);
    cr_expect_eq(cell_of(&chosen, chosen.rows - 1, "r2"), 400 * 400);
    cr_expect_lt(cell_of(&first_tried, first_tried.rows - 1, "r2"), 400 * 400);
    table_free(&chosen);
    table_free(&first_tried);
}
