#include "kernel/team.h"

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

static Race runners_for(Kernel kernel) {
    Race race = {0};
    const Vectors **next = race.runners;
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
    return race;
}

bool kernel_has_lanes(Kernel kernel) { return runners_for(kernel).runners[0] != NULL; }

bool kernel_available(Kernel kernel) {
    return kernel == KERNEL_AUTO || kernel == KERNEL_SCALAR || kernel == KERNEL_REFERENCE ||
           kernel_has_lanes(kernel);
}

Status team_init(Team *team, Kernel kernel, const Walk *walk) {
    const bool is_general = !lattice_is_in_paper(&walk->model->lattice);
    const bool fits = is_general ? kernel_has_lanes(kernel) : stencil_fits(walk->model);
    *team = (Team){
        .race = runners_for(kernel),
        .draw = draw_scalar,
        .reference_only =
            kernel == KERNEL_REFERENCE || walk->model->variant || !fits || !estimate_applies(walk),
        .steps_left = FIRST_SPELL,
        .spell = FIRST_SPELL,
    };
    if (team->race.runners[0]) team->draw = team->race.runners[0]->draw;
    if (!is_general) stencil_init(&team->stencil, walk);
#if defined(__x86_64__) || defined(__AARCH64EL__)
    if (is_general) team->general = general_advance;
#endif
    if (team->reference_only || !trap_applies(walk->model)) return STATUS_OK;
    team->traps = calloc(1, sizeof *team->traps);
    return team->traps ? STATUS_OK : STATUS_NO_MEMORY;
}

void team_free(Team *team) {
    free(team->traps);
    team->traps = NULL;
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

static bool uses_lanes(const Team *team, int count) {
    return team->race.runners[0] && count >= FEWEST_LANES;
}

static Status advance_stepwise(Team *team, Walk *const walks[], int count, uint64_t until,
                               Trail *trail) {
    while (walks[0]->time < until) {
        const uint64_t remaining = until - walks[0]->time;
        const int steps = remaining < KERNEL_STEPS ? (int)remaining : KERNEL_STEPS;
        const Status status = reserve_for_all(walks, count, steps);
        if (status != STATUS_OK) return status;
        if (team->general)
            team->general(walks, count, steps, trail);
        else if (uses_lanes(team, count))
            race_advance(&team->race, &team->stencil, walks, count, steps, trail);
        else
            for (int k = 0; k < count; k++)
                solo_advance(&team->stencil, team->draw, walks[k], steps,
                             trail ? trail->cells + k : NULL, MAX_LANES);
    }
    return STATUS_OK;
}

static Status advance_skipping(Team *team, Walk *const walks[], int count, uint64_t until) {
    Status status = STATUS_OK;
    team->steps_judged += (until - walks[0]->time) * (uint64_t)count;
    for (int k = 0; k < count && status == STATUS_OK; k++)
        status = trap_advance(team->traps, &team->stencil, walks[k], until);
    return status;
}

/* Skipping goes on while it costs less than stepping. A step in a lane costs a quarter of a scalar
 * step. */
static void reconsider(Team *team, int count) {
    const uint64_t stepping_effort = team->steps_judged / (uses_lanes(team, count) ? 4 : 1);
    if (!team->skipping) {
        team->skipping = true;
        team->steps_left = TRIAL_STEPS;
    } else if (team->traps->effort < stepping_effort) {
        team->steps_left = SKIPPING_STEPS;
        team->spell = FIRST_SPELL;
    } else {
        team->skipping = false;
        team->steps_left = team->spell;
        if (team->spell < LONGEST_SPELL) team->spell *= 2;
    }
    team->traps->effort = team->steps_judged = 0;
}

Status team_advance(Team *team, Walk *const walks[], int count, uint64_t until, Trail *trail) {
    Status status = STATUS_OK;
    if (team->reference_only) {
        for (int k = 0; k < count && status == STATUS_OK; k++)
            status = advance_by_reference(walks[k], until, trail ? trail->cells + k : NULL);
        return status;
    }
    if (trail || !team->traps) return advance_stepwise(team, walks, count, until, trail);

    while (status == STATUS_OK && walks[0]->time < until) {
        const uint64_t remaining = until - walks[0]->time;
        const uint64_t steps = remaining < team->steps_left ? remaining : team->steps_left;
        const uint64_t pause = walks[0]->time + steps;
        status = team->skipping ? advance_skipping(team, walks, count, pause)
                                : advance_stepwise(team, walks, count, pause, NULL);
        team->steps_left -= steps;
        if (team->steps_left == 0) reconsider(team, count);
    }
    return status;
}
