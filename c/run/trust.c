#include "run/trust.h"

#include <string.h>

/* c/pipeline/build.mk defines this as their names. Any other way of compiling gets the reference
 * step. */
#ifndef TRUSTED_KERNELS
#define TRUSTED_KERNELS ""
#endif

static bool is_trusted(const char *name) { return strstr(TRUSTED_KERNELS, name) != NULL; }

/* Each kernel leaves some steps to the slower ones, so it needs those too. */
Kernel trusted_kernel(Kernel wanted) {
    if (wanted == KERNEL_REFERENCE || !is_trusted("scalar")) return KERNEL_REFERENCE;
    if (!kernel_has_lanes(wanted)) return wanted;
    if (!is_trusted("avx2") && !is_trusted("neon")) return KERNEL_SCALAR;
    return is_trusted("avx512") || !kernel_has_lanes(KERNEL_AVX512) ? wanted : KERNEL_AVX2;
}
