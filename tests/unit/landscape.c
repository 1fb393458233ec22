/* Exact heights at the limits of their cells. */
#include "support.h"

#include "kernel/dispatch.h"
#include "measure/variance.h"

static double direct_variance(const Walk *walk) {
    const double sites = (double)lattice_sites(&walk->model->lattice);
    double sum = 0;
    for (Site site = {0, 0}; site.y < walk->landscape.side; site.y++)
        for (site.x = 0; site.x < walk->landscape.side; site.x++)
            sum += pow(landscape_height(&walk->landscape, site) - (double)walk->time / sites, 2);
    return sum / sites;
}

/* Runs the model on narrow cells and the fast kernels, and on wide cells and the reference step. */
static Landscape compare_with_wide_cells(Recipe recipe, uint64_t steps) {
    const Model model = make_model(recipe);
    Walk walks[3] = {make_walk(&model, 5, 0), make_walk(&model, 5, 1), make_walk(&model, 5, 2)};
    Walk wide = make_walk(&model, 5, 2);
    cr_assert_eq(walks[2].landscape.type, CELL_INT32);
    cr_assert_eq(landscape_widen(&wide.landscape), STATUS_OK);

    Dispatcher dispatcher;
    cr_assert_eq(dispatch_init(&dispatcher, KERNEL_AUTO, &walks[0]), STATUS_OK);
    cr_assert_eq(
        dispatch_advance(&dispatcher, (Walk *[]){&walks[0], &walks[1], &walks[2]}, 3, steps, NULL),
        STATUS_OK);
    take_reference_steps(&wide, steps);
    assert_same_walk(&walks[2], &wide, recipe.eps);
    cr_expect_eq(height_variance(&walks[2]), height_variance(&wide));
    cr_expect_float_eq(height_variance(&wide) / direct_variance(&wide), 1, 1e-9);

    dispatch_free(&dispatcher);
    walk_free(&wide);
    for (int k = 0; k < 3; k++) walk_free(&walks[k]);
    return walks[2].landscape;
}

Test(landscape, a_smooth_landscape_drops_its_floor_and_stays_narrow) {
    const Landscape end = compare_with_wide_cells((Recipe){6, .eps = "0.10001", .beta = 1}, 600000);
    cr_expect(end.type == CELL_INT32 && end.floor > 0);
}

Test(landscape, a_rough_landscape_widens) {
    cr_expect_eq(compare_with_wide_cells((Recipe){12, .eps = "0.99999", .beta = 1}, 200000).type,
                 CELL_INT64);
    cr_expect_eq(
        compare_with_wide_cells((Recipe){12, .eps = "0.99999", .beta = INFINITY}, 200000).type,
        CELL_INT64);
}

Test(landscape, the_finest_eps_runs_on_for_as_long_as_the_landscape_is_smooth) {
    const Model model = make_model((Recipe){4, .eps = "0.100000000000001", .beta = 1});
    Walk walk = make_walk(&model, 6, 0);
    take_reference_steps(&walk, 200000);
    cr_expect_gt(walk.landscape.floor, 0);
    cr_expect_float_eq(height_variance(&walk) / direct_variance(&walk), 1, 1e-9);
    walk_free(&walk);
}

Test(landscape, overflow_is_reported_by_every_kernel) {
    static const Kernel KERNELS[] = {KERNEL_REFERENCE, KERNEL_SCALAR, KERNEL_AUTO};
    const Model model = make_model((Recipe){12, .eps = "0.999999999999999", .beta = INFINITY});
    for (size_t i = 0; i < COUNT_OF(KERNELS); i++) {
        Walk walk = make_walk(&model, 7, 0);
        Dispatcher dispatcher;
        cr_assert_eq(dispatch_init(&dispatcher, KERNELS[i], &walk), STATUS_OK);
        cr_expect_eq(dispatch_advance(&dispatcher, (Walk *[]){&walk}, 1, 10000000, NULL),
                     STATUS_OVERFLOW);
        dispatch_free(&dispatcher);
        walk_free(&walk);
    }
}

Test(landscape, variance_is_right_if_a_changed_model_leaves_more_debris) {
    const Model model = make_model((Recipe){8, .eps = "0.3", .beta = 1});
    Walk walk = make_walk(&model, 6, 0);
    take_reference_steps(&walk, 1000);
    const double expected = direct_variance(&walk);
    walk.time /= 2;
    cr_expect_float_eq(height_variance(&walk), expected, 1e-12);
    walk_free(&walk);
}

Test(landscape, an_array_indexed_by_cell_needs_more_than_l_squared_entries) {
    const Model model = make_model((Recipe){.side = 1024});
    Walk walk = make_walk(&model, 6, 0);
    const uint32_t last = landscape_cell(&walk.landscape, (Site){1023, 1023});
    cr_expect_gt(last, lattice_sites(&model.lattice));
    cr_expect_lt(last, landscape_cell_count(&model.lattice));
    walk_free(&walk);
}

Test(landscape, variance_of_doubles_matches_the_definition) {
    const Model model =
        make_model((Recipe){7, .arithmetic = ARITH_DOUBLE, .eps = "0.3", .beta = 1});
    Walk walk = make_walk(&model, 8, 0);
    take_reference_steps(&walk, 1000);
    cr_expect_float_eq(height_variance(&walk), direct_variance(&walk), 1e-12);
    walk_free(&walk);
}

Test(landscape, a_restart_leaves_nothing_behind) {
    const Model model = make_model((Recipe){41, .deposit = "3,-4;-4,3", .eps = "0.3", .beta = 1});
    Walk used = make_walk(&model, 9, 0);
    Walk fresh = make_walk(&model, 9, 0);
    for (uint32_t steps = 1; steps < 3000; steps += steps / 4 + 1) {
        walk_restart(&used, (Stream){9, steps});
        assert_same_walk(&used, &fresh, "after a restart");
        take_reference_steps(&used, steps);
    }
    walk_free(&used);
    walk_free(&fresh);
}
