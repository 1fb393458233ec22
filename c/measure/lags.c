#include "measure/lags.h"

#include "measure/entropy.h"

#include <math.h>
#include <string.h>

enum { BLOCKS = 32 };

typedef struct {
    double sum, count;
} Tally;

typedef struct {
    EntropyMeter meter;
    Tally tallies[MAX_LAGS + 1][BLOCKS]; /* of the current window, which is cut into blocks */
    /* MAX_LAGS places x(t − 2^k), for the coming t. Then a ring of x at the multiples of the first
     * window's stride. */
    int64_t coordinates[];
} Record;

static int floor_log2(uint64_t n) { return 63 - __builtin_clzll(n); }

Lags lags_plan(uint64_t start, uint64_t first_length, int windows, uint64_t max_lag,
               uint64_t samples) {
    Lags lags = {.window_count = windows, .lag_count = floor_log2(max_lag) + 1, .edges = {start}};
    for (int w = 0; w < windows; w++) {
        const uint64_t length = first_length << w;
        lags.edges[w + 1] = lags.edges[w] + length;
        lags.strides[w] = length < samples ? 1 : UINT64_C(1) << floor_log2(length / samples);
    }
    return lags;
}

static uint64_t ring_size(const Lags *lags) {
    return (UINT64_C(1) << (lags->lag_count - 1)) / lags->strides[0] + 1;
}

static size_t ring_entry(const Lags *lags, uint64_t time) {
    return MAX_LAGS + (time >> floor_log2(lags->strides[0])) % ring_size(lags);
}

static size_t place_size(const Lags *lags) { return lags->in_space ? 3 : 2; }

static void remember(const Lags *lags, Record *record, size_t entry, const Walk *walk) {
    const int64_t place[] = {walk->position.x, walk->position.y, walk->z.position};
    memcpy(&record->coordinates[entry * place_size(lags)], place, place_size(lags) * sizeof *place);
}

static Point3 recall(const Lags *lags, const Record *record, size_t entry) {
    const int64_t *place = &record->coordinates[entry * place_size(lags)];
    return (Point3){place[0], place[1], lags->in_space ? place[2] : 0};
}

/* The window that holds the step from `time` to `time` + 1. */
static int window_after(const Lags *lags, uint64_t time) {
    int w = lags->window_count - 1;
    while (w > 0 && time < lags->edges[w]) w--;
    return w;
}

static uint64_t next_stop(const void *settings, uint64_t time) {
    const Lags *lags = settings;
    if (time < lags->edges[0]) return lags->edges[0];
    const int w = window_after(lags, time);
    const uint64_t sample = (time | (lags->strides[w] - 1)) + 1;
    const uint64_t slack = sample - time - 1;
    uint64_t stop = sample;
    if (slack > 0) {
        /* Pauses 1 and 2 steps before a sample also serve the entropy at finite β. */
        const int longest = lags->lag_count > 1 ? lags->lag_count - 1 : 1;
        stop -= UINT64_C(1) << (floor_log2(slack) < longest ? floor_log2(slack) : longest);
    }
    return stop < lags->edges[w + 1] ? stop : lags->edges[w + 1];
}

static void take_sample(const Lags *lags, int w, int block, const Walk *walk, Record *record) {
    for (int k = 0; k < lags->lag_count; k++) {
        const uint64_t lag = UINT64_C(1) << k;
        if (walk->time < lags->edges[0] + lag) break;
        const size_t then = lag < lags->strides[w] ? (size_t)k : ring_entry(lags, walk->time - lag);
        record->tallies[k][block].sum += lattice_span_squared(
            &walk->model->lattice, recall(lags, record, then), walk_place(walk));
        record->tallies[k][block].count++;
    }
}

/* The error comes from differences of successive blocks, which a slow trend hardly inflates. */
static void summarise(const Tally blocks[BLOCKS], double value_and_error[2]) {
    Tally total = {0, 0};
    double squares = 0;
    double used = 0;
    double previous = 0;
    for (const Tally *block = blocks; block < blocks + BLOCKS; block++) {
        if (block->count == 0) continue;
        const double mean = block->sum / block->count;
        if (used++ > 0) squares += (mean - previous) * (mean - previous);
        previous = mean;
        total = (Tally){total.sum + block->sum, total.count + block->count};
    }
    value_and_error[0] = used > 0 ? total.sum / total.count : (double)NAN;
    value_and_error[1] = used > 1 ? sqrt(squares / (2 * (used - 1) * used)) : (double)NAN;
}

static void start(const void *settings, const Walk *walk, Notes *notes) {
    (void)settings;
    entropy_since(&((Record *)notes->scratch)->meter, walk);
}

static void observe(const void *settings, size_t stop, const Walk *walk, Notes *notes) {
    (void)stop;
    const Lags *lags = settings;
    Record *record = notes->scratch;
    const uint64_t time = walk->time;
    const int w = window_after(lags, time - 1);
    const uint64_t until_sample = -time & (lags->strides[w] - 1);
    const Entropy entropy = entropy_since(&record->meter, walk);
    if (until_sample == 0) remember(lags, record, ring_entry(lags, time), walk);
    if (time == lags->edges[0]) return;

    const int block =
        (int)((time - 1 - lags->edges[w]) * BLOCKS / (lags->edges[w + 1] - lags->edges[w]));
    record->tallies[lags->lag_count][block].sum += entropy.bits;
    record->tallies[lags->lag_count][block].count += entropy.steps;
    if (until_sample > 0 && floor_log2(until_sample) < lags->lag_count)
        remember(lags, record, (size_t)floor_log2(until_sample), walk);
    if (until_sample == 0 && time - lags->strides[w] >= lags->edges[w])
        take_sample(lags, w, block, walk, record);

    if (time < lags->edges[w + 1]) return;
    for (int k = 0; k <= lags->lag_count; k++)
        summarise(record->tallies[k], &notes->values[lags_index(lags, w, k)]);
    memset(record->tallies, 0, sizeof record->tallies);
}

Observable lags_observable(const Lags *lags) {
    return (Observable){
        .settings = lags,
        .value_count = lags_index(lags, lags->window_count, 0),
        .scratch_bytes =
            sizeof(Record) + (MAX_LAGS + ring_size(lags)) * place_size(lags) * sizeof(int64_t),
        .steps = lags->edges[lags->window_count],
        .next_stop = next_stop,
        .start = start,
        .observe = observe,
    };
}
