#include "cli/calculation.h"

#include "run/budget.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

enum { MEMORY_MB = 16 };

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
        printf("command\t%s\nsteps\t0\nmemory_mb\t%.0f\ncpu_seconds\t%.2f\nmachine_mb\t%.0f\n"
               "kernel\tauto\n",
               simulation->command, MEMORY_MB + ceil(bytes / 0x1p20), 0.05 + seconds,
               floor(memory_limit() / 0x1p20));
        exit(finish_output());
    }
    geometry_tell(&simulation->geometry);
    table_preamble(simulation->command);
    geometry_print(&simulation->geometry);
}

int calculation_finish(const Simulation *simulation) {
    const char *path = simulation->supervision.receipt;
    if (!path) return finish_output();
    struct rusage usage;
    FILE *file = fopen(path, "w");
    if (!file || getrusage(RUSAGE_SELF, &usage) != 0 ||
        fprintf(file, "steps\t0\ncpu_seconds\t%.2f\nmemory_mb\t%ld\n",
                (double)clock() / CLOCKS_PER_SEC, (usage.ru_maxrss + 1023) / 1024) < 0 ||
        fclose(file) != 0)
        fail(EXIT_FAILURE, "--receipt %s: %s", path, strerror(errno));
    return finish_output();
}
