/* The vector kernel for every geometry but the paper's two. It is compiled for the narrowest
 * instruction set that has lanes, and may run only where those do. */
#ifndef TSAW_GENERAL_H
#define TSAW_GENERAL_H

#include "kernel/lanes.h"

/* A site with more neighbours is left to the reference step. Rounding in a sum of this many weights
 * stays below 8e-6, which SURE_MARGIN has to spare. */
enum { GENERAL_DEGREE = 128 };

/* Takes `steps` steps with each of `count` walks, as the Lanes do. */
typedef void General(Walk *const walks[], int count, int steps, Trail *trail);

General general_advance;

#endif
