/* The speed baseline: the model written down directly, as a careful physicist would on day one.
 * One walker, double heights, helical boundaries, one exp() per neighbour.
 *
 *   cc -O3 -march=native textbook.c -o textbook -lm
 *   ./textbook square|triangular|cubic L BETA EPS H_MAX      (L a power of two; BETA may be inf)
 *
 * Prints the final height variance and the CPU time per step. */
/* The baseline stays as it was written, so these checks are off for it. */
/* NOLINTBEGIN(readability-isolate-declaration, cert-err34-c, clang-analyzer-core.Undefined*) */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_NEIGHBOURS = 6 };

/* SplitMix64, scaled to [0, 1). */
static inline double uniform(uint64_t *state) {
    uint64_t z = (*state += 0x9e3779b97f4a7c15U);
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
    return (double)((z ^ (z >> 31)) >> 11) * 0x1p-53;
}

static inline int choose(const double *height, int z, double beta, uint64_t *rng) {
    double lowest = height[0];
    for (int j = 1; j < z; j++) lowest = height[j] < lowest ? height[j] : lowest;

    if (isinf(beta)) {
        int tied[MAX_NEIGHBOURS + 1], count = 0;
        for (int j = 0; j < z; j++) {
            tied[count] = j;
            count += height[j] == lowest;
        }
        return count == 1 ? tied[0] : tied[(int)(uniform(rng) * count)];
    }
    double cumulative[MAX_NEIGHBOURS], total = 0;
    for (int j = 0; j < z; j++) cumulative[j] = total += exp(-beta * (height[j] - lowest));
    double target = uniform(rng) * total;
    int choice = 0;
    for (int j = 0; j < z - 1; j++) choice += cumulative[j] <= target;
    return choice;
}

static inline void walk(double *h, long side, int z, int cubic, double beta, double eps,
                        long steps) {
    const long third = cubic ? side * side : side + 1;
    const long offset[MAX_NEIGHBOURS] = {1, -1, side, -side, third, -third};
    const long wrap = side * side * (cubic ? side : 1) - 1;
    uint64_t rng = 1;
    long x = 0;
    for (long t = 0; t < steps; t++) {
        double around[MAX_NEIGHBOURS];
        h[x] += 1 - eps;
        for (int j = 0; j < z; j++) around[j] = h[(x + offset[j]) & wrap] += eps / z;
        x = (x + offset[choose(around, z, beta, &rng)]) & wrap;
    }
}

int main(int argc, char **argv) {
    long side = argc == 6 ? atol(argv[2]) : 0;
    if (side < 4 || (side & (side - 1))) {
        fputs("usage: textbook square|triangular|cubic L BETA EPS H_MAX (L a power of two)\n",
              stderr);
        return 2;
    }
    double beta = atof(argv[3]), eps = atof(argv[4]), h_max = atof(argv[5]);
    int cubic = strcmp(argv[1], "cubic") == 0;
    long sites = side * side * (cubic ? side : 1), steps = (long)(h_max * (double)sites);
    double *h = calloc((size_t)sites, sizeof *h);
    if (!h) {
        perror("textbook");
        return 1;
    }

    clock_t start = clock();
    if (cubic)
        walk(h, side, 6, 1, beta, eps, steps);
    else if (strcmp(argv[1], "triangular") == 0)
        walk(h, side, 6, 0, beta, eps, steps);
    else
        walk(h, side, 4, 0, beta, eps, steps);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;

    double sigma = 0;
    for (long i = 0; i < sites; i++) sigma += (h[i] - h_max) * (h[i] - h_max) / (double)sites;
    printf("sigma\tns_per_step\n%g\t%.2f\n", sigma, 1e9 * seconds / (double)steps);
    free(h);
    return 0;
}
/* NOLINTEND(readability-isolate-declaration, cert-err34-c, clang-analyzer-core.Undefined*) */
