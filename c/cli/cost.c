#include "cli/cost.h"

#include "options/fail.h"
#include "run/budget.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <time.h>

/* ru_maxrss is in bytes on macOS, and in kilobytes elsewhere. */
#ifdef __APPLE__
enum { RSS_PER_MB = 1 << 20 };
#else
enum { RSS_PER_MB = 1 << 10 };
#endif

void print_plan(Plan plan) {
    printf("command\t%s\nsteps\t%.0f\nmemory_mb\t%.0f\ncpu_seconds\t%.*f\n", plan.command,
           plan.steps, ceil(plan.bytes / 0x1p20), plan.decimals, plan.cpu_seconds);
    printf("machine_mb\t%.0f\nkernel\t%s\nmodel_flags\t%s\n", floor(memory_limit() / 0x1p20),
           plan.kernel, plan.model_flags);
}

double cpu_seconds_now(void) { return (double)clock() / CLOCKS_PER_SEC; }

/* As "Linux x86_64, AMD EPYC". Only Linux tells the processor's name. */
static bool write_host(FILE *receipt) {
    struct utsname system;
    char line[256];
    char processor[128] = "";
    FILE *info = fopen("/proc/cpuinfo", "r");
    while (info && !*processor && fgets(line, sizeof line, info))
        if (sscanf(line, "model name : %127[^\n]", processor) != 1) *processor = '\0';
    if (info) (void)fclose(info);
    return uname(&system) >= 0 && fprintf(receipt, "host\t%s %s%s%s\n", system.sysname,
                                          system.machine, *processor ? ", " : "", processor) >= 0;
}

void write_receipt(const char *path, uint64_t steps, double cpu_seconds) {
    if (!path) return;
    struct rusage usage;
    FILE *file = fopen(path, "w");
    if (!file || getrusage(RUSAGE_SELF, &usage) != 0 ||
        fprintf(file, "steps\t%" PRIu64 "\ncpu_seconds\t%.2f\nmemory_mb\t%ld\n", steps, cpu_seconds,
                (usage.ru_maxrss + RSS_PER_MB - 1) / RSS_PER_MB) < 0 ||
        !write_host(file) || fclose(file) != 0)
        fail(EXIT_FAILURE, "--receipt %s: %s", path, strerror(errno));
}
