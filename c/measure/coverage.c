#include "measure/coverage.h"

#include "engine/step.h"

#include <math.h>

/* A site is SPENT once no deposit made from it can cover anything new. */
enum { COVERED = 1, SPENT = 2 };

typedef struct {
    uint64_t uncovered;
    uint32_t cell; /* the walker's, at the end of the last path */
    uint8_t flags[];
} Coverage;

/* These two return how many sites were new. */
static uint64_t cover(uint8_t *flags, uint32_t cell) {
    const bool is_new = !(flags[cell] & COVERED);
    flags[cell] |= COVERED;
    return is_new;
}

static uint64_t cover_receivers(uint8_t *flags, const Walk *walk, uint32_t from, uint64_t time) {
    const Model *model = walk->model;
    const Site site = landscape_site(&walk->landscape, from);
    const int used = walk_pattern(walk, time);
    bool spent = true;
    uint64_t found = 0;
    for (int p = 0; p < model->deposit.pattern_count; p++) {
        const int receivers = model_receivers(model, site, p);
        for (int i = 0; i < receivers; i++) {
            const Site receiver = model_receiver(model, site, p, i);
            const uint32_t cell = landscape_cell(&walk->landscape, receiver);
            if (p == used) found += cover(flags, cell);
            spent &= flags[cell] & COVERED;
        }
    }
    if (spent) flags[from] |= SPENT;
    return found;
}

static void finish(Notes *notes, uint64_t time) {
    notes->values[0] = (double)time;
    notes->done = true;
}

/* One deposit pattern as offsets of cells. They hold for the cells first … first + count − 1. */
typedef struct {
    int size;
    ptrdiff_t offsets[MAX_DEPOSIT_SITES];
    uint32_t first, count;
} Stamp;

/* On a helix without padding, a deposit wraps only at the top and the bottom. */
static void make_stamp(const Walk *walk, Stamp *stamp) {
    const DepositSet *set = &walk->model->deposit;
    const int32_t side = walk->landscape.side;
    const bool applies = walk->model->lattice.boundary == BOUNDARY_HELICAL &&
                         set->pattern_count == 1 && walk->landscape.pitch == side &&
                         side > 2 * set->radius + 1;
    stamp->size = set->patterns[0].count;
    for (int i = 0; i < stamp->size; i++)
        stamp->offsets[i] = set->patterns[0].offsets[i].y * side + set->patterns[0].offsets[i].x;
    stamp->first = (uint32_t)(set->radius * (side + 1));
    stamp->count = applies ? (uint32_t)(side * side) - 2 * stamp->first : 0;
}

/* Without a branch, as whether a site is new cannot be foreseen. Returns how many were. */
static inline uint64_t press(const Stamp *stamp, int size, uint8_t *centre, uint8_t *next) {
    uint64_t covered = *next & COVERED;
    *next = COVERED;
    for (int i = 0; i < size; i++) {
        covered += centre[stamp->offsets[i]] & COVERED;
        centre[stamp->offsets[i]] = COVERED;
    }
    return (uint64_t)size + 1 - covered;
}

static void follow_marks(const Walk *walk, Path path, Notes *notes) {
    Coverage *coverage = notes->scratch;
    uint8_t *const flags = coverage->flags;
    Stamp stamp;
    make_stamp(walk, &stamp);
    uint64_t uncovered = coverage->uncovered;
    uint32_t from = coverage->cell;
    size_t steps = 0;
    for (; steps < path.length && uncovered > 0; steps++) {
        const uint32_t to = path_cell(path, steps);
        if (from - stamp.first < stamp.count) {
            uncovered -= stamp.size == 4 ? press(&stamp, 4, &flags[from], &flags[to])
                                         : press(&stamp, stamp.size, &flags[from], &flags[to]);
        } else {
            if (!(flags[from] & SPENT))
                uncovered -= cover_receivers(flags, walk, from, walk->time - path.length + steps);
            uncovered -= cover(flags, to);
        }
        from = to;
    }
    coverage->uncovered = uncovered;
    coverage->cell = from;
    if (uncovered == 0) finish(notes, walk->time - path.length + steps);
}

static void follow_visits(const Walk *walk, Path path, Notes *notes) {
    Coverage *coverage = notes->scratch;
    uint64_t uncovered = coverage->uncovered;
    size_t steps = 0;
    for (; steps < path.length && uncovered > 0; steps++) {
        uint8_t *flag = &coverage->flags[path_cell(path, steps)];
        uncovered -= *flag ^ COVERED;
        *flag = COVERED;
    }
    coverage->uncovered = uncovered;
    if (uncovered == 0) finish(notes, walk->time - path.length + steps);
}

/* A variant's debris may fall anywhere. So the walk pauses after each step, and `uncovered` counts
 * down past the sites that have been visited or hold debris. */
static void follow_debris(const Walk *walk, Notes *notes) {
    Coverage *coverage = notes->scratch;
    coverage->flags[landscape_cell(&walk->landscape, walk->site)] = COVERED;
    for (; coverage->uncovered > 0; coverage->uncovered--) {
        const Site site = lattice_site(&walk->model->lattice, coverage->uncovered - 1);
        const uint32_t cell = landscape_cell(&walk->landscape, site);
        if (!coverage->flags[cell] && landscape_height_of_cell(&walk->landscape, cell) == 0) return;
    }
    finish(notes, walk->time);
}

static bool seeks_debris(CoverRule rule, const Model *model) {
    return rule == RULE_MARKED && variant_moves_debris(model);
}

static void start(const void *settings, const Walk *walk, Notes *notes) {
    const CoverRule *rule = settings;
    Coverage *coverage = notes->scratch;
    coverage->cell = landscape_cell(&walk->landscape, walk->site);
    coverage->flags[coverage->cell] = COVERED;
    coverage->uncovered = lattice_sites(&walk->model->lattice) - !seeks_debris(*rule, walk->model);
}

static uint64_t next_step(const void *settings, uint64_t time) {
    (void)settings;
    return time + 1;
}

static void follow(const void *settings, const Walk *walk, Path path, Notes *notes) {
    const CoverRule *rule = settings;
    if (seeks_debris(*rule, walk->model))
        follow_debris(walk, notes);
    else if (*rule == RULE_MARKED && walk->model->eps.numerator > 0)
        follow_marks(walk, path, notes);
    else
        follow_visits(walk, path, notes);
}

static void give_up(const void *settings, size_t stop, const Walk *walk, Notes *notes) {
    (void)settings, (void)stop, (void)walk;
    notes->values[0] = NAN;
}

Observable coverage_observable(const CoverRule *rule, const Model *model, uint64_t steps) {
    const Lattice *lattice = &model->lattice;
    /* Far above the threshold, some site is buried before it is visited. */
    const bool may_never_end = *rule == RULE_VISITED && fraction_value(model->eps) > 0.75;
    const double typical_height = portable_log2((double)lattice_sites(lattice)) / 2;
    const uint64_t typical = may_never_end ? steps : steps_at_height(lattice, typical_height);
    return (Observable){
        .settings = rule,
        .value_count = 1,
        .scratch_bytes = sizeof(Coverage) + landscape_cell_count(lattice),
        .steps = steps,
        .typical_steps = typical < steps ? typical : steps,
        .next_stop = seeks_debris(*rule, model) ? next_step : NULL,
        .start = start,
        .follow = follow,
        .observe = give_up,
    };
}
