/* The scalar kernel: one walker, in portable C. */
#ifndef TSAW_SCALAR_H
#define TSAW_SCALAR_H

#include "kernel/draws.h"

/* A walk's latest 16 moves, the newest in the lowest 4 bits: the bond, plus TIED after a tie. */
typedef uint64_t History;
enum { MOVE_BITS = 4 };

/* Takes `steps` steps, for which room is reserved. Unless `cells` is NULL, the cell reached in step
 * i goes to cells[i · spacing]. */
void scalar_advance(const Stencil *stencil, Draw *draw, Walk *walk, int steps, uint32_t *cells,
                    size_t spacing);

/* The same for a few steps of a walk whose cycles can be skipped. Adds the moves to the history. */
History scalar_burst(const Stencil *stencil, Walk *walk, int steps, History history);

#endif
