/* R²(T) of the first T steps from a flat start. */
#include "cli/simulation.h"

#include <inttypes.h>

static void observe(const void *settings, size_t stop, const Walk *walk, Notes *notes) {
    (void)settings;
    notes->values[stop] =
        lattice_span_squared(&walk->model->lattice, (Point3){0, 0, 0}, walk_place(walk));
}

int main(int argc, char **argv) {
    uint64_t steps = 0;
    uint64_t batches = 0;
    const Program program = {
        .name = "tsaw-displacement",
        .summary =
            "Prints the mean squared distance r2 from the start, after T = 1, 2, 4, ... steps and\n"
            "after --steps. Unless --L is given, a lattice is as good as infinite.",
        .example = "--steps 1024 --replicas 100000",
        .options = {steps_option(&steps), batches_option(&batches)},
    };
    Simulation simulation = {
        .open_plane = true, .geometries = ON_BOND_VECTORS, .default_replicas = "1024"};
    simulation_parse(&simulation, &program, argc, argv);

    Schedule schedule;
    schedule_doublings(&schedule, steps);
    Observable displacement = {
        .schedule = &schedule, .value_count = schedule.count, .observe = observe};
    simulation_batch(&simulation, batches, &displacement);
    Results results = simulation_run(&simulation, &displacement);

    table_header("T\tr2\tr2_err", "r2", &results);
    for (size_t stop = 0; stop < schedule.count; stop++) {
        printf("%" PRIu64, schedule.times[stop]);
        table_mean(&results, stop);
        table_end_row(&results, stop);
    }
    return simulation_finish(&results);
}
