#!/usr/bin/env bash
# Simulates one queued job, and puts its table and record into the cache. Until both are complete,
# everything is in a work folder, where the checkpoint also waits after an interruption.
source figures/pipeline/common.sh
source figures/pipeline/executors.sh

read_job "$1"
table=$DATA/$id.tsv
record=$DATA/$id.json
work=$DATA/.work/$id

take_lock() {
    mkdir -p "$DATA/.work"
    exec {lock}>"$work.lock"
    flock -n "$lock" && return
    say "  waiting for another make, which is running $summary"
    flock "$lock"
}

another_make_finished_it() {
    ! is_on FRESH && [[ -f $table && -f $record ]] &&
        [[ $(jq -r '.probe + .sha256' "$record") == "$probe$(checksum "$table")" ]]
}

# An order in which a crash leaves the old pair, the new pair, or no table: never a false record.
store() {
    local sum
    sum=$(checksum "$work/table")
    run_jq -n --arg command "$command" --arg sha256 "$sum" --arg probe "$probe" --arg kernel "$kernel" \
        --arg table "$id.tsv" --argjson threads "$threads" --rawfile receipt "$work/receipt" \
        --rawfile commit "$RUN/commit" --rawfile settings "$RUN/settings" --rawfile sources "$RUN/sources" \
        -f "$PIPELINE/record.jq" >"$work/record"
    [[ $(jq -r .sha256 "$work/record") == "$sum" ]] || die "Cannot write the record of $table. Is the disk full?"
    sync "$work/table" "$work/record"
    if [[ -f $table && -f $record ]] && cmp -s "$work/table" "$table"; then
        mv "$work/record" "$record"
    else
        rm -f "$table"
        mv "$work/record" "$record"
        mv "$work/table" "$table"
    fi
    rm -rf "$work"
}

report_progress() {
    echo "$seconds $((SECONDS * threads))" >>"$RUN/finished"
    run_jq -nr --slurpfile finished "$RUN/finished" --rawfile queue "$RUN/queue.tsv" \
        --argjson elapsed $((EPOCHSECONDS - $(<"$RUN/started"))) -f "$PIPELINE/progress.jq" >&2
}

take_lock
if ! another_make_finished_it; then
    say "  simulating $summary: $reason"
    execute "$work" || die "$summary did not finish. The cache is unchanged, and the same make resumes."
    store
fi
report_progress
