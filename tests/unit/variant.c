/* Variants of the model. */
#include "support.h"

#include "engine/variant.h"
#include "measure/entropy.h"
#include "measure/variance.h"
#include "run/checkpoint.h"

static Model model_with(const Variant *variant, double beta) {
    Model model = make_model((Recipe){12, .arithmetic = ARITH_DOUBLE, .eps = "0.3", .beta = beta});
    model.variant = variant;
    return model;
}

static void take_steps(Walk *walk, int steps) {
    Status status = STATUS_OK;
    for (int i = 0; i < steps && status == STATUS_OK; i++) status = variant_step(walk);
    cr_assert_eq(status, STATUS_OK);
}

static void leave_nothing(Walk *walk) { (void)walk; }

/* It digs, and its steps depend on the one before, so a checkpoint must hold both. */
static void dig(Walk *walk) { variant_add(walk, walk->site, -variant_uniform(walk, 0)); }

static void never_turn_back(const Walk *walk, double weights[MAX_NEIGHBOURS]) {
    for (int j = 0; j < MAX_NEIGHBOURS; j++) weights[j] = j != (walk->last.move ^ 1);
}

Test(variant, that_changes_nothing_is_the_papers_walk) {
    static const Variant NOTHING = {.deposit = walk_deposit, .between_steps = leave_nothing};
    for (int i = 0; i < 2; i++) {
        const Model model = model_with(&NOTHING, i ? 1 : INFINITY);
        Walk walk = make_walk(&model, 1, 0);
        Walk reference = make_walk(&model, 1, 0);
        take_steps(&walk, 20000);
        take_reference_steps(&reference, 20000);
        assert_same_walk(&walk, &reference, "no change");
        walk_free(&walk);
        walk_free(&reference);
    }
}

Test(variant, sigma_is_right_when_debris_is_not_conserved) {
    static const Variant EMPTY = {.deposit = leave_nothing};
    const Model model = model_with(&EMPTY, 1);
    Walk walk = make_walk(&model, 2, 0);
    walk.time = UINT64_C(1) << 48;
    variant_add(&walk, (Site){-1, 30}, 0.144);
    cr_expect_float_eq(height_variance(&walk), 143e-6, 1e-16);
    walk_free(&walk);
}

Test(variant, the_entropy_is_that_of_its_own_weights) {
    static const Variant ONWARD = {.weigh = never_turn_back};
    const Model model = model_with(&ONWARD, INFINITY);
    Walk walk = make_walk(&model, 3, 0);
    EntropyMeter meter = {0};
    for (int step = 0; step < 100; step++) {
        take_steps(&walk, 1);
        cr_assert_float_eq(entropy_since(&meter, &walk).bits, log2(3), 1e-12);
    }
    walk_free(&walk);
}

static void bury(Walk *walk) { variant_add(walk, (Site){0, 0}, 1e308); }

Test(variant, a_height_that_is_not_finite_stops_the_walk) {
    static const Variant BURYING = {.between_steps = bury};
    const Model model = model_with(&BURYING, 1);
    Walk walk = make_walk(&model, 4, 0);
    take_steps(&walk, 1);
    cr_expect_eq(variant_step(&walk), STATUS_BAD_VARIANT);
    walk_free(&walk);
}

static void observe(const void *settings, size_t stop, const Walk *walk, Notes *notes) {
    (void)settings, (void)stop;
    notes->values[0] = height_variance(walk);
}

Test(variant, a_resumed_run_equals_an_unbroken_one) {
    static const Variant DIGGING = {.weigh = never_turn_back, .deposit = dig};
    const Model model = model_with(&DIGGING, 1);
    const Observable sigma = {.value_count = 1, .steps = 200000, .observe = observe};
    const Experiment experiment = {
        .model = &model, .observable = &sigma, .replicas = 4, .seed = 5, .threads = 1};
    Ensemble unbroken;
    Ensemble broken;
    cr_assert_eq(ensemble_init(&unbroken, &experiment, (Layout){4, 1, 1}), STATUS_OK);
    cr_assert_eq(ensemble_work(&unbroken, INFINITY), STATUS_OK);
    cr_assert_eq(ensemble_init(&broken, &experiment, (Layout){1, 1, 4}), STATUS_OK);
    while (!ensemble_finished(&broken)) {
        double seconds = 0;
        FILE *file = tmpfile();
        cr_assert_eq(ensemble_work(&broken, 0), STATUS_OK);
        cr_assert(file && checkpoint_write(file, "run", &broken, 0) && !fseek(file, 0, SEEK_SET));
        ensemble_free(&broken);
        cr_assert_eq(checkpoint_read(file, "run", &experiment, &broken, &seconds), CHECKPOINT_OK);
        cr_assert_eq(fclose(file), 0);
    }
    cr_expect_arr_eq(broken.results.moments, unbroken.results.moments, sizeof(Moments));
    ensemble_free(&broken);
    ensemble_free(&unbroken);
}

/* At β = 0 only the diffusion relaxes a wave. */
Test(variant, diffusing_debris_damps_each_wave_at_the_stated_rate) {
    Table table = run_program("tsaw-structure --variant diffusing --diffusion 0.2 --beta 0 --L 16 "
                              "--boundary periodic --at 40 --lag 2 --pairs 20 --replicas 64");
    for (size_t row = table.rows / 4; row < 3 * table.rows / 4; row += 19) {
        const double lambda =
            (cos(M_PI * cell_of(&table, row, "kx")) + cos(M_PI * cell_of(&table, row, "ky"))) / 2;
        expect_cell_near(&table, row, "rate", 0.2 * (1 - lambda));
    }
    table_free(&table);
}

Test(variant, marks_are_found_wherever_its_debris_falls) {
    static const char FLAGS[] = "--L 9 --eps 0.4 --arith double --rule marked";
    Table plain = run_program("tsaw-cover %s", FLAGS);
    Table still = run_program("tsaw-cover %s --variant diffusing --diffusion 0", FLAGS);
    Table spread = run_program("tsaw-cover %s --variant diffusing --diffusion 100", FLAGS);
    cr_expect_eq(cell_of(&still, 0, "t_cover"), cell_of(&plain, 0, "t_cover"));
    cr_expect_lt(cell_of(&spread, 0, "t_cover"), cell_of(&plain, 0, "t_cover") / 4);
    table_free(&plain);
    table_free(&still);
    table_free(&spread);
}
