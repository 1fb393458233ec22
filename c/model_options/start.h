/* --start: the landscape on which every replica begins. */
#ifndef TSAW_START_H
#define TSAW_START_H

#include "model/model.h"

#include <stddef.h>

typedef struct {
    const char *path, *checksum; /* NULL for a flat start */
    size_t side;                 /* the --L that was given; a small run takes only a corner */
} StartFlags;

/* Reads the file into a model that has its lattice and its arithmetic, or exits with the reason. */
void start_apply(StartFlags *flags, Model *model);

#endif
