/* A folder of finished replicas: --replica-folder. Its file from-N holds those from the N-th on.
 * These functions exit with a message when something is wrong. */
#ifndef TSAW_REPLICA_FOLDER_H
#define TSAW_REPLICA_FOLDER_H

#include "options/option.h"
#include "run/ensemble.h"

typedef struct {
    const char *path; /* NULL for none */
    RealList part;    /* --only-replicas: the first and the last, from 1; or empty */
    uint64_t family;  /* see run/replicas.h */
    bool is_ahead;    /* it already begins with all that this run would leave there */
} ReplicaFolder;

/* Narrows the experiment to the part. It then keeps every value, which `observable` is changed for.
 */
void folder_narrow(const ReplicaFolder *folder, Experiment *experiment, Observable *observable);

/* The results of the experiment's first replicas, as far as the folder has them without a gap. */
Results folder_read(ReplicaFolder *folder, const Experiment *experiment);

/* Makes a flag's folder, if it has one, so that a path that cannot be written fails before the run.
 */
void folder_prepare(const char *flag, const char *path);

void folder_write(const ReplicaFolder *folder, const Experiment *experiment,
                  const Results *results);

#endif
