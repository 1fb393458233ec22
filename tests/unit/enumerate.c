#include "enumerate.h"

#include <math.h>

enum { SIDE = 2 * LONGEST_ENUMERATION + 3, START = SIDE * (SIDE / 2) + SIDE / 2 };

static const int AROUND[8] = {1, -1, SIDE, -SIDE, SIDE + 1, -SIDE - 1, SIDE - 1, -SIDE + 1};

typedef struct {
    const ShortWalks *walks;
    int units[SIDE * SIDE],
        shares[SIDE * SIDE]; /* the times that a site got 1 − ε, or a part of ε */
    int path[LONGEST_ENUMERATION + 1];
    Averages sums;
} Search;

static double height(const Search *search, int site) {
    const ShortWalks *walks = search->walks;
    return search->units[site] * (1 - walks->eps) +
           search->shares[site] * walks->eps / walks->receivers;
}

static void record_end(Search *search, double probability) {
    const int end = search->path[search->walks->steps];
    const int column = end % SIDE - SIDE / 2;
    const int row = end / SIDE - SIDE / 2;
    const double angle = search->walks->neighbours == 6 ? 2 * M_PI / 3 : M_PI / 2;
    search->sums.r2 += probability * (pow(column + row * cos(angle), 2) + pow(row * sin(angle), 2));
    for (int t = 0; t < search->walks->steps; t++)
        search->sums.heights[t] += probability * height(search, search->path[t]);
}

static void deposit(Search *search, int site, unsigned subset, int sign) {
    search->units[site] += sign;
    for (int i = 0; i < 8; i++) search->shares[site + AROUND[i]] += sign * (int)(subset >> i & 1U);
}

static void find_probabilities(const Search *search, int site, double p[]) {
    const int z = search->walks->neighbours;
    double lowest = INFINITY;
    double total = 0;
    for (int j = 0; j < z; j++) lowest = fmin(lowest, height(search, site + AROUND[j]));
    for (int j = 0; j < z; j++) {
        const double excess = height(search, site + AROUND[j]) - lowest;
        total += p[j] = excess > 0 ? exp(-search->walks->beta * excess) : 1;
    }
    for (int j = 0; j < z; j++) p[j] /= total;
}

/* NOLINTNEXTLINE(misc-no-recursion): at most LONGEST_ENUMERATION deep */
static void explore(Search *search, int t, double probability) {
    const ShortWalks *walks = search->walks;
    if (t == walks->steps) {
        record_end(search, probability);
        return;
    }
    for (int i = 0; i < walks->receivers; i++) probability *= (i + 1.0) / (walks->candidates - i);
    for (unsigned subset = 0; subset < 1U << walks->candidates; subset++) {
        if (__builtin_popcount(subset) != walks->receivers) continue;
        double p[6] = {0};
        deposit(search, search->path[t], subset, 1);
        find_probabilities(search, search->path[t], p);
        for (int j = 0; j < 6; j++) {
            if (p[j] == 0) continue;
            search->sums.entropy -= probability * p[j] * log2(p[j]) / walks->steps;
            search->path[t + 1] = search->path[t] + AROUND[j];
            explore(search, t + 1, probability * p[j]);
        }
        deposit(search, search->path[t], subset, -1);
    }
}

Averages enumerate(const ShortWalks *walks) {
    Search search = {.walks = walks, .path = {START}};
    explore(&search, 0, 1);
    return search.sums;
}
