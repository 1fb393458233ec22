# Usage: job.sh ID. Runs one queued job: it simulates a table for the cache, or repeats a cached one
# to compare the bytes. Until the table is complete, all the job's files, including its checkpoint,
# stay in its work folder.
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

# Prints the kernel that the job will use. A fast kernel that has passed its tests can still go
# wrong with another compiler or processor, so a small run first compares it with the reference
# step.
choose_kernel() {
    local expected
    expected=$(run_small --kernel reference 2>/dev/null) ||
        die "A small run of ${job[summary]} failed: $(run_small 2>&1 >/dev/null)"
    if [[ ${job[kernel]} != reference && $(run_small 2>/dev/null) != "$expected" ]]; then
        tell "in a small test run the fast kernels disagree with the slow reference step, so this" \
            "job uses the reference step"
        echo reference
    else
        echo "${job[kernel]}"
    fi
}

# Usage: step SCRIPT ARGUMENT…. Runs one of the job's scripts in a subshell. That starts faster than
# a new bash, and the script's variables still do not reach the next one. Never call `step` in the
# condition of an if, or before && or ||: there bash ignores set -e, and the script would go on
# after an error.
step() { run_and_stop_with TERM source "$PROJECT/data/pipeline/$1" "${job[id]}" "${@:2}"; }

# Reports that the job has failed. An interruption is not reported here, because tables.sh does that
# once for all jobs.
tell_of_failure() {
    (($1 != 0 && $1 != interrupted)) || exit 0
    die "${job[summary]} did not finish. The cache is unchanged." \
        "Run the same make command again to continue the job."
}

# Every process of the job inherits this lock, by which tables.sh sees when the last one has ended.
exec {in_use}<"$TSAW_RUN/progress.jsonl"
flock --shared "$in_use"

trap 'tell_of_failure $?' EXIT
take_lock
note_event "$1" '"started": true'
if ! another_make_finished_it; then
    [[ ${job[task]} != simulate ]] || say "  simulating ${job[summary]}: ${job[reason]}"
    kernel=$(choose_kernel)
    step resume.sh
    # If the job is split, parts.sh simulates the replicas, and execute.sh then only joins them.
    if [[ -n $TSAW_PARTS || -d $work/parts ]]; then step parts.sh "$kernel"; fi
    step execute.sh "$kernel" 2> >(relay_messages "$1" "${job[summary]}")
    step store.sh "$kernel"
fi
note_event "$1" '"finished": true'
# Working out a progress report takes as long as a small job, so none is printed here within 5 s of
# the last one.
last_report=$(<"$TSAW_RUN/last-report")
((EPOCHSECONDS < ${last_report:-EPOCHSECONDS} + 5)) || report_progress "$1"
