# How the jobs of one make tell of their progress. progress.jq turns their events into an estimate.

# Usage: note_event ID JSON-MEMBERS
note_event() { echo "{\"id\": \"$1\", \"at\": $EPOCHSECONDS, $2}" >>"$TSAW_RUN/progress.jsonl"; }

# Usage: report_progress ID
report_progress() {
    echo "$EPOCHSECONDS" >"$TSAW_RUN/last-report"
    run_jq data/pipeline/progress.jq 'progress($id; $events)' -sr --arg id "$1" \
        --slurpfile events "$TSAW_RUN/progress.jsonl" "$TSAW_RUN/decision/queue" >&2
}

# Usage: relay_messages ID NAME. Passes on what a program says, under that name. With an ID, the
# program's own estimate of its time goes into the one for all jobs.
relay_messages() {
    local message percent left
    trap '' INT TERM HUP
    while IFS= read -r message; do
        if [[ -n $1 && $message =~ ([0-9]+)%\ done,\ about\ ([0-9]+)\ (s|min)\ left$ ]]; then
            percent=${BASH_REMATCH[1]} left=${BASH_REMATCH[2]}
            [[ ${BASH_REMATCH[3]} == s ]] || left=$((60 * left))
            note_event "$1" "\"percent\": $percent, \"left\": $left"
            report_progress "$1"
        else
            say "  $2: ${message#tsaw-*: }"
        fi
    done
}
