#include "theory/sum.h"

#include "theory/eigen.h"

#include <math.h>
#include <stdlib.h>

/* Modes whose rates agree to one part in 4096 are merged, so that each height needs only a short
 * sum. That changes σ by less than 10⁻⁵ while it is below 10²⁰. */
enum { PER_OCTAVE = 4096, OCTAVES = 64, BINS = 2 * OCTAVES * PER_OCTAVE };

enum { LONG_WAVES = 128, MOST_PARTS = 8 };
static const double SLOW = 1e-4;

typedef struct {
    double noise, weighted_rate;
} Bin;

/* The rates are below 2β. */
static size_t bin_of(double rate, double beta) {
    int exponent = 0;
    const double fraction = rate == 0 ? 0 : frexp(fabs(rate) / (4 * beta), &exponent);
    if (fraction == 0 || -exponent >= OCTAVES) return BINS;
    const size_t octave = (size_t)(rate < 0 ? OCTAVES - exponent : -exponent);
    return octave * PER_OCTAVE + (size_t)((2 * fraction - 1) * PER_OCTAVE);
}

/* The wave numbers along one axis, from −L/2 to L/2, in runs that each count as their middle. */
typedef struct {
    double middle, count;
} Run;

static Run run_from(int32_t first, int32_t side) {
    const int32_t end = first < -LONG_WAVES ? -LONG_WAVES : side - side / 2;
    int32_t count = abs(first) <= LONG_WAVES ? 1 : (side + EXACT_SIDE - 1) / EXACT_SIDE;
    if (count > end - first) count = end - first;
    return (Run){first + (count - 1) / 2.0, count};
}

static Mode mode_of(const Model *model, Run a, Run b) {
    return theory_mode(model, lattice_wave(&model->lattice, a.middle, b.middle));
}

static void add_block(Bin *bins, const Model *model, Mode mode, double waves) {
    const double noise = mode.noise * waves / (double)lattice_sites(&model->lattice);
    Bin *bin = &bins[bin_of(mode.rate, model->beta)];
    bin->noise += noise;
    bin->weighted_rate += noise * mode.rate;
}

static Run part_of(Run run, int part, int parts) {
    const double count = run.count / parts;
    return (Run){run.middle + (part - (parts - 1) / 2.0) * count, count};
}

/* Just above the threshold the growing modes lie in a narrow band, so slow blocks are split. */
static void add_slow_block(Bin *bins, const Model *model, Run a, Run b) {
    const int across = (int)fmin(a.count, MOST_PARTS);
    const int down = (int)fmin(b.count, MOST_PARTS);
    for (int i = 0; i < across; i++)
        for (int k = 0; k < down; k++)
            add_block(bins, model, mode_of(model, part_of(a, i, across), part_of(b, k, down)),
                      a.count * b.count / (across * down));
}

static void add_row(Bin *bins, const Model *model, Run b) {
    const int32_t side = model->lattice.side;
    for (int32_t first = -(side / 2); first < side - side / 2;) {
        const Run a = run_from(first, side);
        first += (int32_t)a.count;
        if (a.middle == 0 && b.middle == 0) continue;
        const Mode mode = mode_of(model, a, b);
        if (fabs(mode.rate) < SLOW * model->beta)
            add_slow_block(bins, model, a, b);
        else
            add_block(bins, model, mode, a.count * b.count);
    }
}

static void add_waves(Bin *bins, const Model *model) {
    const int32_t side = model->lattice.side;
    for (int32_t first = -(side / 2); first < side - side / 2;) {
        const Run b = run_from(first, side);
        first += (int32_t)b.count;
        add_row(bins, model, b);
    }
}

static bool add_eigenmodes(Bin *bins, const Model *model) {
    Eigen eigen;
    const bool ok = eigen_solve(&eigen, &model->lattice, false);
    for (size_t k = 0; ok && k < eigen.count; k++)
        add_block(bins, model, theory_eigenmode(model, eigen.mu[k]), 1);
    eigen_free(&eigen);
    return ok;
}

bool theory_roughness(const Model *model, const double *heights, size_t count, double *sigma) {
    Bin *bins = calloc(BINS + 1, sizeof *bins);
    if (!bins) return false;
    bool ok = true;
    if (lattice_is_in_paper(&model->lattice))
        add_waves(bins, model);
    else
        ok = add_eigenmodes(bins, model);
    for (size_t i = 0; i < count; i++) sigma[i] = 0;
    for (const Bin *bin = bins; bin <= bins + BINS; bin++) {
        if (bin->noise == 0) continue;
        const Mode merged = {bin->weighted_rate / bin->noise, bin->noise};
        for (size_t i = 0; i < count; i++) sigma[i] += theory_power(merged, heights[i]);
    }
    free(bins);
    return ok;
}
