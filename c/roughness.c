/* The roughness σ of the landscape as it grows. Figs. 1–5, S4, S7, S8 and S10. */
#include "cli/simulation.h"
#include "measure/variance.h"

static void observe(const void *settings, size_t stop, const Walk *walk, Notes *notes) {
    (void)settings;
    notes->values[stop] = height_variance(walk);
}

int main(int argc, char **argv) {
    double h_max = 0;
    uint64_t per_octave = 0;
    bool each_replica = false;
    const Program program = {
        .name = "tsaw-roughness",
        .summary =
            "Prints the variance sigma of the heights, at mean heights h = 2^(k/N) and at --h-max.",
        .example = "--L 64 --beta 1 --eps 0.55 --h-max 2000",
        .options = {h_max_option(&h_max, "64", "the mean height at which to stop"),
                    per_octave_option(&per_octave), each_replica_option(&each_replica)},
    };
    Simulation simulation = {0};
    simulation_parse(&simulation, &program, argc, argv);

    Schedule schedule;
    schedule_octaves(&schedule, &simulation.model.lattice, h_max, per_octave);
    const Observable roughness = {
        .schedule = &schedule,
        .value_count = schedule.count,
        .observe = observe,
        .kept_replicas = simulation_kept(&simulation, each_replica),
    };
    Results results = simulation_run(&simulation, &roughness);

    table_header("h\tsigma\tsigma_err", "sigma", &results);
    for (size_t stop = 0; stop < schedule.count; stop++) {
        printf("%.9g", schedule.heights[stop]);
        table_mean(&results, stop);
        table_end_row(&results, stop);
    }
    return simulation_finish(&results);
}
