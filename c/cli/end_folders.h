/* --end-state and --go-on-from. These functions exit with a message when something is wrong. */
#ifndef TSAW_END_FOLDERS_H
#define TSAW_END_FOLDERS_H

#include "run/ensemble.h"

/* Checks all that the experiment would go on from, so that nothing fails late. Returns the part of
 * its steps that are still to take. */
double end_folders_check(const Experiment *experiment);

/* Warns if the end state could not be written. */
void end_folders_finish(const Experiment *experiment);

#endif
