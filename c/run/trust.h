/* The fast kernels restate the model, so they would ignore a change to its definition. */
#ifndef TSAW_TRUST_H
#define TSAW_TRUST_H

#include <stdbool.h>

/* True only if c/model, c/engine and c/kernel are the code that `make check-kernels` last
 * tested. c/pipeline/build.mk finds that out. */
bool kernels_are_trusted(void);

#endif
