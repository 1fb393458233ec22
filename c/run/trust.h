/* The fast kernels restate the model, so they would ignore a change to its definition. A kernel is
 * trusted only while it, c/model and c/engine are the code that `make check-kernels` tested. */
#ifndef TSAW_TRUST_H
#define TSAW_TRUST_H

#include "kernel/dispatch.h"

/* The wanted kernel if it is trusted, or else the fastest one that is. */
Kernel trusted_kernel(Kernel wanted);

#endif
