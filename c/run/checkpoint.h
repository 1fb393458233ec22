/* Saving an ensemble, and going on from there with the bytes of an unbroken run.
 *
 * Format 1, in the machine's byte order: a header that names the run, the state in the order of
 * checkpoint.c, and a checksum of all that. */
#ifndef TSAW_CHECKPOINT_H
#define TSAW_CHECKPOINT_H

#include "run/ensemble.h"

#include <stdio.h>

typedef enum {
    CHECKPOINT_OK,
    CHECKPOINT_DAMAGED,
    CHECKPOINT_FOREIGN,  /* of another command, or no checkpoint at all */
    CHECKPOINT_TOO_NEW,  /* in a later format */
    CHECKPOINT_TOO_LARGE /* its layout does not fit in memory */
} CheckpointStatus;

/* `command` names the run. False, with errno set, if a write fails. */
bool checkpoint_write(FILE *file, const char *command, Ensemble *ensemble, double cpu_seconds);

/* Replaces the file at `path` in one move, so that a failure leaves the old checkpoint whole. */
bool checkpoint_save(const char *path, const char *command, Ensemble *ensemble, double cpu_seconds);

/* Builds the ensemble, in the layout that it was saved in. Free it even if this fails. */
CheckpointStatus checkpoint_read(FILE *file, const char *command, const Experiment *experiment,
                                 Ensemble *ensemble, double *cpu_seconds);

#endif
