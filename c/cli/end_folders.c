#include "cli/end_folders.h"

#include "options/fail.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

static uint64_t time_reached(const Experiment *experiment, uint32_t replica) {
    static const char *const FAULTS[] = {[END_DAMAGED] = "is damaged",
                                         [END_FOREIGN] = "is of another run or a newer version",
                                         [END_TOO_LATE] = "is of a longer run"};
    uint64_t time = 0;
    const EndStates *states = experiment->end_states;
    const EndStatus status = end_state_check(states, experiment->observable, replica, &time);
    if (status != END_OK && status != END_MISSING)
        fail(EXIT_BAD_CHECKPOINT, "the end state %s/%" PRIu32 " %s", states->from, replica + 1,
             FAULTS[status]);
    return time;
}

double end_folders_check(const Experiment *experiment) {
    const EndStates *states = experiment->end_states;
    if ((states->from || states->to) &&
        (experiment->observable->shared_steps == 0 || experiment->open_plane))
        fail(EXIT_USAGE, "this run has no end state, as no longer one could go on from it");
    const uint64_t count = experiment_size(experiment);
    if (!states->from || count == 0) return 1;
    if (access(states->from, R_OK | X_OK) != 0)
        fail(EXIT_USAGE, "--go-on-from %s: %s", states->from, strerror(errno));
    double taken = 0;
    for (uint64_t replica = experiment->replicas - count; replica < experiment->replicas; replica++)
        taken += (double)time_reached(experiment, experiment_stream(experiment, replica).replica);
    return 1 - taken / ((double)count * (double)observable_steps(experiment->observable));
}

void end_folders_report(const EndStates *states) {
    if (states->error)
        note("the end state in %s is not whole: %s", states->to, strerror(states->error));
}
