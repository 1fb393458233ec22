#include "kernel/dispatch.h"

#include "engine/variant.h"
#include "kernel/estimate.h"

#include <stdlib.h>

/* Skipping gets a short trial after each spell without it. Spells double while trials fail. */
enum {
    TRIAL_STEPS = 1 << 11,
    SKIPPING_STEPS = 1 << 16,
    FIRST_SPELL = 1 << 12,
    LONGEST_SPELL = 1 << 21
};

static Autotune candidates_for(Kernel kernel) {
    Autotune autotune = {0};
    const Vectors **next = autotune.candidates;
#if defined(__x86_64__)
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                        __builtin_cpu_supports("avx512bw");
    if (avx2 && (kernel == KERNEL_AUTO || kernel == KERNEL_AVX2)) *next++ = &vectors_avx2;
    if (avx512 && (kernel == KERNEL_AUTO || kernel == KERNEL_AVX512)) *next = &vectors_avx512;
#elif defined(__AARCH64EL__)
    if (kernel == KERNEL_AUTO || kernel == KERNEL_NEON) *next = &vectors_neon;
#else
    (void)kernel, (void)next;
#endif
    return autotune;
}

bool kernel_has_lanes(Kernel kernel) { return candidates_for(kernel).candidates[0] != NULL; }

bool kernel_available(Kernel kernel) {
    return kernel == KERNEL_AUTO || kernel == KERNEL_SCALAR || kernel == KERNEL_REFERENCE ||
           kernel_has_lanes(kernel);
}

Status dispatch_init(Dispatcher *dispatcher, Kernel kernel, const Walk *walk) {
    const bool is_general = !lattice_is_in_paper(&walk->model->lattice);
    const bool fits = is_general ? kernel_has_lanes(kernel) : stencil_fits(walk->model);
    *dispatcher = (Dispatcher){
        .autotune = candidates_for(kernel),
        .draw = draw_scalar,
        .reference_only =
            kernel == KERNEL_REFERENCE || walk->model->variant || !fits || !estimate_applies(walk),
        .steps_left = FIRST_SPELL,
        .spell = FIRST_SPELL,
    };
    if (dispatcher->autotune.candidates[0])
        dispatcher->draw = dispatcher->autotune.candidates[0]->draw;
    if (!is_general) stencil_init(&dispatcher->stencil, walk);
#if defined(__x86_64__) || defined(__AARCH64EL__)
    if (is_general) dispatcher->general = general_advance;
#endif
    if (dispatcher->reference_only || !trap_applies(walk->model)) return STATUS_OK;
    dispatcher->traps = calloc(1, sizeof *dispatcher->traps);
    return dispatcher->traps ? STATUS_OK : STATUS_NO_MEMORY;
}

void dispatch_free(Dispatcher *dispatcher) {
    free(dispatcher->traps);
    dispatcher->traps = NULL;
}

static Status advance_by_reference(Walk *walk, uint64_t until, uint32_t *cells) {
    for (size_t step = 0; walk->time < until; step++) {
        const Status status = walk->model->variant ? variant_step(walk) : walk_step(walk);
        if (status != STATUS_OK) return status;
        if (cells) cells[step * MAX_LANES] = landscape_cell(&walk->landscape, walk->site);
    }
    return STATUS_OK;
}

/* Lanes need one cell type, so when one landscape widens, all do. */
static Status reserve_for_all(Walk *const walks[], int count, int steps) {
    bool any_wide = false;
    Status status = STATUS_OK;
    for (int k = 0; k < count && status == STATUS_OK; k++) {
        status = landscape_reserve(&walks[k]->landscape, steps * walks[k]->model->largest);
        any_wide |= walks[k]->landscape.type == CELL_INT64;
    }
    for (int k = 0; any_wide && k < count && status == STATUS_OK; k++)
        status = landscape_widen(&walks[k]->landscape);
    return status;
}

static bool uses_lanes(const Dispatcher *dispatcher, int count) {
    return dispatcher->autotune.candidates[0] && count >= FEWEST_LANES;
}

static Status advance_stepwise(Dispatcher *dispatcher, Walk *const walks[], int count,
                               uint64_t until, Trail *trail) {
    while (walks[0]->time < until) {
        const uint64_t remaining = until - walks[0]->time;
        const int steps = remaining < KERNEL_STEPS ? (int)remaining : KERNEL_STEPS;
        const Status status = reserve_for_all(walks, count, steps);
        if (status != STATUS_OK) return status;
        if (dispatcher->general)
            dispatcher->general(walks, count, steps, trail);
        else if (uses_lanes(dispatcher, count))
            autotune_advance(&dispatcher->autotune, &dispatcher->stencil, walks, count, steps,
                             trail);
        else
            for (int k = 0; k < count; k++)
                scalar_advance(&dispatcher->stencil, dispatcher->draw, walks[k], steps,
                               trail ? trail->cells + k : NULL, MAX_LANES);
    }
    return STATUS_OK;
}

static Status advance_skipping(Dispatcher *dispatcher, Walk *const walks[], int count,
                               uint64_t until) {
    Status status = STATUS_OK;
    dispatcher->steps_judged += (until - walks[0]->time) * (uint64_t)count;
    for (int k = 0; k < count && status == STATUS_OK; k++)
        status = trap_advance(dispatcher->traps, &dispatcher->stencil, walks[k], until);
    return status;
}

/* Skipping goes on while it costs less than stepping. A step in a lane costs a quarter of a scalar
 * step. */
static void reconsider(Dispatcher *dispatcher, int count) {
    const uint64_t stepping_effort =
        dispatcher->steps_judged / (uses_lanes(dispatcher, count) ? 4 : 1);
    if (!dispatcher->skipping) {
        dispatcher->skipping = true;
        dispatcher->steps_left = TRIAL_STEPS;
    } else if (dispatcher->traps->effort < stepping_effort) {
        dispatcher->steps_left = SKIPPING_STEPS;
        dispatcher->spell = FIRST_SPELL;
    } else {
        dispatcher->skipping = false;
        dispatcher->steps_left = dispatcher->spell;
        if (dispatcher->spell < LONGEST_SPELL) dispatcher->spell *= 2;
    }
    dispatcher->traps->effort = dispatcher->steps_judged = 0;
}

Status dispatch_advance(Dispatcher *dispatcher, Walk *const walks[], int count, uint64_t until,
                        Trail *trail) {
    Status status = STATUS_OK;
    if (dispatcher->reference_only) {
        for (int k = 0; k < count && status == STATUS_OK; k++)
            status = advance_by_reference(walks[k], until, trail ? trail->cells + k : NULL);
        return status;
    }
    if (trail || !dispatcher->traps)
        return advance_stepwise(dispatcher, walks, count, until, trail);

    while (status == STATUS_OK && walks[0]->time < until) {
        const uint64_t remaining = until - walks[0]->time;
        const uint64_t steps =
            remaining < dispatcher->steps_left ? remaining : dispatcher->steps_left;
        const uint64_t pause = walks[0]->time + steps;
        status = dispatcher->skipping ? advance_skipping(dispatcher, walks, count, pause)
                                      : advance_stepwise(dispatcher, walks, count, pause, NULL);
        dispatcher->steps_left -= steps;
        if (dispatcher->steps_left == 0) reconsider(dispatcher, count);
    }
    return status;
}
