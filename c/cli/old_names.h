/* Names of earlier releases, so that programs and commands written for those keep working. */
#ifndef TSAW_OLD_NAMES_H
#define TSAW_OLD_NAMES_H

#include "model_options/deposit_flag.h"
#include "model_options/geometry.h"

#define OLD_SMALL_RUN_FLAG "miniature"

/* Members of Option and Simulation. */
#define miniature small_run
#define habitat geometries

typedef Geometries Habitat;

static inline Option lattice_option(int *kind) {
    static const char *const KINDS[] = {"square", "triangular", NULL};
    return (Option){"lattice", "square", "the lattice", .choice = kind, .choices = KINDS};
}

#endif
