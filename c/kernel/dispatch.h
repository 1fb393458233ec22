/* Advances up to MAX_LANES replicas together, on whichever kernel is fastest for them at the
 * moment. The choice never shows in a result. A dispatcher belongs to one thread.
 *
 *   lanes    three or more replicas, 16 or 32 in lock-step. It decides a move only when its
 *            estimate is sure, and otherwise asks the reference step: estimate.h. A vector has 4
 *            lanes for neon, 8 for avx2 and 16 for avx512; autotune.h times the last two.
 *   scalar   one or two replicas, and processors without those vectors; exact in the same way.
 *   trap     trapped walks at β = ∞, unless the deposit is random. It proves how often a cycle will
 *            repeat: cycle.h, and for doubles cycle_real.h.
 *   general  all other geometries, like the lanes. Without vectors they use the reference step.
 */
#ifndef TSAW_DISPATCH_H
#define TSAW_DISPATCH_H

#include "kernel/autotune.h"
#include "kernel/general.h"
#include "kernel/trap.h"

typedef enum {
    KERNEL_AUTO,
    KERNEL_SCALAR,
    KERNEL_AVX2,
    KERNEL_AVX512,
    KERNEL_REFERENCE,
    KERNEL_NEON
} Kernel;

/* Fewer walkers are faster one by one than in a mostly idle vector. */
enum { FEWEST_LANES = 3 };

bool kernel_available(Kernel kernel);

/* Whether this kernel runs replicas in lock-step on this processor. */
bool kernel_has_lanes(Kernel kernel);

typedef struct {
    Stencil stencil;
    Autotune autotune; /* it has no candidate without a vector kernel */
    Draw *draw;
    General *general; /* NULL on the paper's lattices */
    Traps *traps;     /* NULL if cycles cannot be skipped */
    bool reference_only;
    bool skipping;
    uint64_t steps_left;   /* before `skipping` is reconsidered */
    uint64_t spell;        /* the steps to take without skipping after the next failed trial */
    uint64_t steps_judged; /* of all walks, since traps->effort was 0 */
} Dispatcher;

/* Prepares for walks with the model of `walk`. Free the dispatcher even if this fails. */
Status dispatch_init(Dispatcher *dispatcher, Kernel kernel, const Walk *walk);
void dispatch_free(Dispatcher *dispatcher);

/* Advances walks that share their time and seed to time `until`. With a trail, that is at most
 * KERNEL_STEPS ahead. */
Status dispatch_advance(Dispatcher *dispatcher, Walk *const walks[], int count, uint64_t until,
                        Trail *trail);

#endif
