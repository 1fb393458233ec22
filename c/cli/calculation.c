#include "cli/calculation.h"

#include "cli/cost.h"

#include <stdlib.h>
#include <string.h>

/* What it takes to start. */
static const double START_BYTES = 16 << 20;
static const double START_SECONDS = 0.05;

/* The value is one plain word, and another flag follows it. */
static void drop_flag(char *command, const char *flag) {
    char *start = strstr(strstr(command, " --deposit "), flag); /* past any file's name */
    const char *rest = start ? strchr(start + strlen(flag), ' ') : NULL;
    if (rest) memmove(start, rest, strlen(rest) + 1);
}

void calculation_start(Simulation *simulation, double seconds, double bytes) {
    static const char *const UNUSED[] = {" --arith ", " --scale ", " --replicas ", " --seed "};
    for (size_t i = 0; i < sizeof UNUSED / sizeof *UNUSED; i++)
        drop_flag(simulation->command, UNUSED[i]);
    if (simulation->only_plan) {
        print_plan((Plan){.command = simulation->command,
                          .model_flags = simulation->model_flags,
                          .kernel = "auto",
                          .bytes = START_BYTES + bytes,
                          .cpu_seconds = START_SECONDS + seconds,
                          .decimals = 2});
        exit(finish_output());
    }
    geometry_tell(&simulation->geometry);
    table_preamble(simulation->command);
    geometry_print(&simulation->geometry);
}

int calculation_finish(const Simulation *simulation) {
    write_receipt(simulation->supervision.receipt, 0, cpu_seconds_now());
    return finish_output();
}
