/* A run's end state: a folder with a checkpoint of each walk, from which a longer run goes on.
 *
 * A run's checkpoint has only the walks that are in memory, so each is saved as it passes
 * Observable.shared_steps. The file N is of the N-th replica. Format 1: a header, the values so
 * far, the walk and its scratch unless it is done, and a checksum. */
#ifndef TSAW_END_STATE_H
#define TSAW_END_STATE_H

#include "measure/observable.h"

#include <stdatomic.h>

typedef struct {
    const char *from, *to; /* folders, or NULL */
    uint64_t family;       /* of the runs that differ only in their length and their replicas */
    atomic_int error;      /* errno of a write that failed, or 0 */
} EndStates;

/* How far a walk has come: its steps, and its pauses. */
typedef struct {
    uint64_t time, stop;
} Stage;

typedef enum {
    END_OK,
    END_MISSING,
    END_DAMAGED,
    END_FOREIGN, /* of another family, or in a later format */
    END_TOO_LATE /* of a longer run */
} EndStatus;

/* A failure costs only the end state, so it is just noted in `error`. */
void end_state_save(EndStates *states, const Observable *observable, Stage stage, Walk *walk,
                    Notes *notes);

void end_state_delete(const EndStates *states, uint32_t replica);

/* Whether saving loses nothing: `to` has no file of that name, or one of this walk at most as far.
 */
bool end_state_may_replace(const EndStates *states, const Observable *observable, uint32_t replica);

/* Whether the replica's file is whole and fits, and if so the time that it has reached. */
EndStatus end_state_check(const EndStates *states, const Observable *observable, uint32_t replica,
                          uint64_t *time);

/* That time, without the check; 0 if there is nothing to go on from. */
uint64_t end_state_time(const EndStates *states, uint32_t replica);

/* Puts the walk, which has its stream, at that time. Unless it is done, this sets `stop`. */
Status end_state_load(const EndStates *states, const Observable *observable, Walk *walk,
                      Notes *notes, uint64_t *stop);

#endif
