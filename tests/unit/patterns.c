/* The programs that only the claims need, and batches of replicas, against exact values. */
#include "support.h"

#include <stdio.h>

Test(patterns, a_free_walk_has_the_exact_returns_and_kurtosis) {
    Table table = run_program("tsaw-bursts --beta 0 --L 32 --rise 64 --max-lag 8 --samples 4096");
    const double returns[] = {1.0 / 4, 9.0 / 64, 1225.0 / 16384};
    for (size_t row = 0; row < COUNT_OF(returns); row++) {
        expect_cell_near(&table, row, "returns", returns[row]);
        expect_cell_near(&table, row, "kurtosis", 2 - 1 / cell_of(&table, row, "T"));
    }
    table_free(&table);
}

Test(patterns, one_step_raises_five_sites) {
    Table table = run_program("tsaw-growth --L 10 --eps 0.6 --at 7 --rise 0.01");
    expect_cell_near(&table, 0, "share", 0.05);
    table_free(&table);
}

/* At ε = 1/2 the first step leaves 1/2 on a black site and 1/8 on four white ones, which cancel. At
 * ε = 0 the sum is 1, and σ is 63/64². At ε = 1 it is −1, and σ is 15/64². */
Test(patterns, the_first_step_has_the_exact_checkerboard_order) {
    const double orders[] = {64.0 / 63, 0, 64.0 / 15};
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        Table table = run_program("tsaw-checkerboard --L 8 --eps %zu/2 --h-max 1/64", i);
        expect_cell_near(&table, 0, "order", orders[i]);
        table_free(&table);
    }
}

Test(patterns, a_batch_is_the_mean_of_every_third_replica) {
    Table single = run_program("tsaw-roughness --L 8 --h-max 2 --replicas 8 --each-replica");
    Table batched = run_program("tsaw-roughness --L 8 --h-max 2 --replicas 8 --batches 3");
    cr_expect_eq(batched.columns, 6);
    for (int batch = 1; batch <= 3; batch++) {
        char name[32];
        double sum = 0;
        int count = 0;
        for (int replica = batch; replica <= 8; replica += 3, count++) {
            snprintf(name, sizeof name, "sigma_%d", replica);
            sum += cell_of(&single, 4, name);
        }
        snprintf(name, sizeof name, "sigma_%d", batch);
        cr_expect_float_eq(cell_of(&batched, 4, name), sum / count, 1e-6);
    }
    table_free(&single);
    table_free(&batched);
}
