# Usage: tables.sh FIGURE…
# Makes sure that the cache has the tables of those figures' plans. decide.sh says which jobs are
# due, job.sh runs each, and at the end each plan goes to $WORK/states/ with its tables' states.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/data/pipeline/signals.sh"

(($# > 0)) || exit 0
readonly figures=("$@") plan_paths=("${@/#/$WORK/plans/}")
readonly plans=("${plan_paths[@]/%/.json}")

# The stamp has the checksums of all files on which the last decision rested. While they are
# unchanged there is nothing to decide, and this script only prints again the notice about tables
# from earlier code. Both files are named after the first figure and the number of figures, so that
# a make of other goals does not usually overwrite them.
readonly notice=$WORK/states/$1-$#.txt
readonly stamp=build/stamps/.${notice//\//:} heading="# $TSAW_NEEDED / $* / $TSAW_SCRIPTS"

is_verifying() { [[ " $TSAW_GOALS" == *' verify'* ]]; }

# Gives this make its own copy of the programs, in $TSAW_RUN, so that its jobs are not affected if
# another make rebuilds the programs meanwhile. Hard links are enough, because a build replaces
# these files and never writes into them.
keep_programs() {
    TSAW_RUN=$(mktemp -d build/run.XXXXXX 2>/dev/null || mktemp -d)
    export TSAW_RUN
    trap 'clean_up $?' EXIT
    {
        flock --shared 0
        ln build/bin/* "$CODE" "$TSAW_RUN/" 2>/dev/null || install build/bin/* "$CODE" "$TSAW_RUN/"
    } <build/.lock
}

# A job that has been interrupted may still be printing a report from $TSAW_RUN, so this first waits
# for the lock that job.sh takes. After an interruption the script kills itself with SIGINT. Make
# then says just "Interrupt", whereas it would report an exit status as an error.
clean_up() {
    flock --timeout 5 "$TSAW_RUN/progress.jsonl" true || :
    rm -rf "$TSAW_RUN"
    (($1 == interrupted)) || return 0
    say "Interrupted. The runs are saved: give the same make command again to go on."
    trap - INT && kill -INT $$
}

# Plans again each figure in which a run starts on a landscape from the cache. That run's command
# includes the landscape's checksum, and the landscape may just have been made or changed.
plan_again() {
    local plan
    while read -r plan; do
        TSAW_INPUTS=$CODE bash "$PROJECT/figures/pipeline/make/renew.sh" "$plan" \
            figures/pipeline/plan/plan.sh "$(basename "$plan" .json)"
    done < <(grep -l ' --start data/' "${plans[@]}")
}

# Copies in the tables that other caches have. A copied landscape completes the commands of the runs
# that start on it, and so gives their tables new names. So this plans and copies again, until
# nothing more is found.
borrow_tables() {
    local copied
    ((${#CACHES[@]} > 1)) || return 0
    copied=$(bash "$PROJECT/data/pipeline/borrow.sh" "${plans[@]}")
    if [[ -n $copied ]]; then plan_again; borrow_tables; fi
}

decide() { bash "$PROJECT/data/pipeline/decide.sh" "${plans[@]}"; }

# Usage: decided NAME. Prints that part of the decision; decision.jq names them all.
decided() { [[ ! -e $TSAW_RUN/decision/$1 ]] || cat "$TSAW_RUN/decision/$1"; }
has_decided() { [[ -s $TSAW_RUN/decision/$1 ]]; }

look_up_tables() {
    borrow_tables
    decide
    ! has_decided refusal || die "$(decided refusal)"
}

# Runs the jobs as the targets of a sub-make, so that this make's -j and -k apply to them.
run_jobs() {
    local ids finished
    require_writable "$DATA"
    [[ $EXECUTOR == local ]] || bash "$PROJECT/env/need.sh" slurm
    echo "$EPOCHSECONDS" >"$TSAW_RUN/last-report"
    : >"$TSAW_RUN/progress.jsonl"
    mapfile -t ids < <(decided jobs)
    bash "$PROJECT/data/pipeline/end-states.sh" # a lower END_STATES_MB makes room at once
    run_and_stop_with TERM "$MAKE" -f /dev/null \
        --eval "job-%: ; @bash $PROJECT/data/pipeline/job.sh \$*" "${ids[@]/#/job-}" || exit 1
    finished=$(grep -c finished "$TSAW_RUN/progress.jsonl") || :
    ((finished == ${#ids[@]})) || exit "$interrupted"
    bash "$PROJECT/data/pipeline/end-states.sh"
}

write_states() {
    local new state
    for new in "$TSAW_RUN"/decision/state-*; do
        state=$WORK/states/${new#*/decision/state-}.json
        [[ ! -f $state || $(<"$state") != "$(<"$new")" ]] || continue
        require_writable "$state"
        mkdir -p "$WORK/states" && mv "$new" "$state"
    done
}

write_stamp() {
    local states=("${figures[@]/#/$WORK/states/}")
    has_decided is_settled && [[ -w $WORK/states ]] && cmp -s "$CODE" "$TSAW_RUN/code.json" ||
        return 0
    decided earlier_code >"$notice"
    sha256sum "${states[@]/%/.json}" "$notice" >>"$TSAW_RUN/sums"
    printf '%s\n' "$heading" "$(<"$TSAW_RUN/sums")" >"$stamp"
}

# Compares every table in the cache with the checksum in its record, even if no figure uses it.
check_every_checksum() {
    local sum table record tables=("$DATA"/*.tsv)
    for record in "$DATA"/*-*.json; do
        [[ -e ${record%.json}.tsv ]] || echo "${record%.json}.tsv is missing"
    done
    ((${#tables[@]} == 0)) || sha256sum "${tables[@]}" | while read -r sum table; do
        grep -qs "\"$sum\"" "${table%.tsv}.json" ||
            echo "$table does not have the checksum in its record"
    done
    say "Checked the checksums of ${#tables[@]} tables in $DATA."
}

# Usage: end_verification REPEATED, where REPEATED is the number of jobs that were repeated.
end_verification() {
    local failures outcome='gave the cached bytes'
    failures=$(decided failures && if [[ " $TSAW_GOALS " == *' verify '* ]]; then
        check_every_checksum; fi)
    [[ -z $failures ]] || die "FAILED: ${failures//$'\n'/$'\n'FAILED: }"
    if (($1 == 0)); then say "No job was repeated." && return; fi
    [[ ! -e $TSAW_RUN/last-digits-differ ]] || outcome='agree with the cache to at least six digits'
    say "Verified: all $1 repeated jobs $outcome."
}

if ! is_on FRESH && ! is_verifying && [[ -z $TSAW_DRY_RUN ]] &&
    stamp_holds "$stamp" "$heading" "$notice"; then exec cat "$notice" >&2; fi

keep_programs
look_up_tables
decided announcement >&2
[[ -z $TSAW_DRY_RUN ]] || exit 0
while has_decided more_jobs_follow; do
    run_jobs
    decided jobs >>"$TSAW_RUN/done"
    plan_again
    look_up_tables
done
repeated=$(decided repeat_count)
if has_decided jobs; then
    run_jobs
    decide
fi
write_states
decided earlier_code >&2
if is_verifying; then end_verification "$repeated"; else write_stamp; fi
