# Usage: job.sh ID. Runs one queued job: it simulates a table for the cache, or repeats one that is
# there. Until the table is whole everything is in a work folder, where a checkpoint also waits.
source "${TSAW_PROJECT:-.}/data/pipeline/one-job.sh" "$1"
source "$PROJECT/data/pipeline/progress.sh"

take_lock() {
    [[ -d $DATA/.work ]] || mkdir -p "$DATA/.work"
    exec {lock}>"$work.lock"
    flock -n "$lock" && return
    say "  waiting for another make, which is running ${job[summary]}"
    flock "$lock"
}

another_make_finished_it() {
    [[ ${job[task]} == simulate && -f ${job[table]} && -f ${job[record]} ]] && ! is_on FRESH &&
        [[ ! $(<"${job[record]}") =~ \"finished\":\ *\"${job[recorded_at]:-never}\" ]]
}

# Tested kernels can still go wrong, with another compiler or processor.
choose_kernel() {
    local expected
    expected=$(run_small --kernel reference 2>/dev/null) ||
        die "A small run of ${job[summary]} failed: $(run_small 2>&1 >/dev/null)"
    if [[ ${job[kernel]} != reference && $(run_small 2>/dev/null) != "$expected" ]]; then
        tell "the fast kernels disagree with the slow reference step, so it will run"
        echo reference
    else
        echo "${job[kernel]}"
    fi
}

# Usage: step SCRIPT ARGUMENT…. A subshell starts faster than a new bash, and shares no more with
# the next step. A step must not stand in a condition, where bash would let its errors pass.
step() { run_and_stop_with TERM source "$PROJECT/data/pipeline/$1" "${job[id]}" "${@:2}"; }

# tables.sh says once, for all jobs, that they were interrupted.
tell_of_failure() {
    (($1 != 0 && $1 != interrupted)) || exit 0
    die "${job[summary]} did not finish. The cache is unchanged, and the same make resumes."
}

trap 'tell_of_failure $?' EXIT
take_lock
note_event "$1" '"started": true'
if ! another_make_finished_it; then
    [[ ${job[task]} != simulate ]] || say "  simulating ${job[summary]}: ${job[reason]}"
    kernel=$(choose_kernel)
    step resume.sh
    # After its parts, the whole job only joins their replicas.
    if [[ -n $TSAW_PARTS || -d $work/parts ]]; then step parts.sh "$kernel"; fi
    step execute.sh "$kernel" 2> >(relay_messages "$1" "${job[summary]}")
    step store.sh "$kernel"
fi
note_event "$1" '"finished": true'
# A report costs as much as a small job.
last_report=$(<"$TSAW_RUN/last-report")
((EPOCHSECONDS < ${last_report:-EPOCHSECONDS} + 5)) || report_progress "$1"
