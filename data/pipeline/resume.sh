# Usage: resume.sh ID. Prepares the job's work folder with whatever it may go on from: a checkpoint,
# finished parts, or a cached table's replicas or end state. The cache's rule holds for those too:
# if they are from earlier code and no spot check speaks against them, they are used, and the new
# table is then from earlier code.
source "${TSAW_PROJECT:-.}/data/pipeline/one-job.sh" "$1"
source "$PROJECT/data/pipeline/spot-check.sh"

# ── The work of another table

note_reuse() { about_job record.jq .reused | tee "$work/earlier.json" >"$work/origin.json"; }

# Usage: take_end_state FOLDER. Copies that of the reused table, by links if it can.
take_end_state() {
    local copy=(cp -r --no-preserve=mode "${job[reused_end_state]}" "$1")
    rm -rf "$1"
    { "${copy[@]}" --link || { rm -rf "$1" && "${copy[@]}"; }; } 2>/dev/null &&
        [[ $(end_state_sum "$1") == "${job[reused_end_state_sum]} "* ]] && return
    rm -rf "$1"
    return 1
}

reuse_replicas() {
    if install -m 644 "${job[reused_replicas]}" "$work/earlier" &&
        [[ $(sha256sum <"$work/earlier") == "${job[reused_replicas_sum]} "* ]]; then
        note_reuse
        [[ -z ${job[reused_end_state]} ]] || take_end_state "$work/end" || :
    else
        rm -f "$work/earlier"
        tell "${job[reused_replicas]} is not the recorded one, so all replicas are simulated"
    fi
}

# A user's program may set shared_steps, and yet measure something that depends on its h-max.
small_run_goes_on() {
    local folder=$TSAW_RUN/${job[id]}.end
    (run_small --h-max "${job[trial_h_max]}" --end-state "$folder") >/dev/null &&
        [[ $(run_small --go-on-from "$folder") == "$(run_small)" ]]
} 2>/dev/null

reuse_end_state() {
    if ! small_run_goes_on; then
        tell "a small run that goes on differs from an unbroken one; see shared_steps in" \
            "c/measure/observable.h. It is simulated from the start."
    elif take_end_state "$work/shorter"; then
        note_reuse
    else
        tell "${job[reused_end_state]} is not the recorded one, so it is simulated from the start"
    fi
}

# A repeat is always in full, and the program may have stopped taking end states.
must_not_reuse() {
    local words
    split_command words "${job[command]}" "$TSAW_RUN"
    if [[ -f $work/earlier.json && ${job[may_resume]} != true ]]; then return 0; fi
    [[ -d $work/shorter ]] && ! "${words[@]}" --go-on-from "$work/shorter" --plan >/dev/null
}

# ── Who began the work

# The origin of work that this code begins. A user's program that refuses so small a run goes
# without that check.
own_origin() {
    local -A commits
    local kind command sum check checks='' origin
    read_named commits <"$TSAW_RUN/commits"
    for kind in start long; do
        command=${job[${kind}_check]}
        spot_check sum "$command" 2>/dev/null || continue
        set_json check kind $kind command "$command" checksum "$sum"
        checks+=${checks:+,}$check
    done
    set_json origin commit "${commits[commit]}" study_commit "${commits[study_commit]:-}" \
        code "${job[code]}" machine_code "${job[machine_code]}" spot_checks: "[$checks]"
    echo "$origin"
}

# Prints the origin of what is saved, or nothing.
saved_origin() {
    local checkpoints=("$work"/checkpoint*) arguments=()
    add_files arguments "$work"/{origin.json,maker}
    about_job record.jq '(file("\($work)/origin.json") | values | fromjson?)
        // old_origin($checkpoint; file("\($work)/maker"))' \
        "${arguments[@]}" --arg work "$work" --arg checkpoint "${checkpoints[0]:-}"
}

# These take an origin.
is_by_this_code() {
    about_job rule.jq '.build as $build | $origin | is_by($build)' -e --argjson origin "$1"
} >/dev/null

passes_spot_checks() {
    local checksum command sum
    while read -r checksum command; do
        spot_check sum "$command" </dev/null 2>/dev/null || continue
        [[ $sum == "$checksum" ]] || return
    done < <(jq -r '.spot_checks[] | "\(.checksum) \(.command)"' <<<"$1")
}

# No one code makes the whole table now. A shorter run's checks do not reach this one's length.
shared_origin() {
    local old name
    # Earlier releases gave a checkpoint another name; see figures/pipeline/old/records.jq.
    name=$(jq -r '.checkpoint // "none"' <<<"$1")
    for old in "$work"/{,parts/*/}"$name"*; do mv "$old" "${old/$name/checkpoint}"; done
    { echo "$1" && if [[ -d $work/shorter ]]; then own_origin; fi; } |
        run_jq '(first | {commit, study_commit} | del(.[] | nulls))
            + {code: null, machine_code: null, spot_checks: ([.[].spot_checks[]] | distinct)}' -sc
}

# Prints the origin of the table to come, and deletes the work that cannot go into it.
judge_saved_work() {
    local origin
    origin=$(saved_origin)
    if must_not_reuse; then
        tell "starting again, without the work of another table"
    elif [[ -n $origin ]] && is_by_this_code "$origin"; then
        own_origin
        return
    elif [[ -n $origin && ${job[may_resume]} == true ]] && passes_spot_checks "$origin"; then
        tell "going on from earlier code's work, in which no spot check shows a change"
        shared_origin "$origin"
        return
    elif [[ -n $origin ]]; then
        tell "starting again, as the code has changed"
    fi
    rm -rf "$work"/{checkpoint*,parts,replicas,end,earlier,earlier.json,shorter}
    own_origin
}

if [[ -d $work ]]; then is_new=false; else is_new=true && mkdir -p "$work/replicas"; fi
saved=("$work"/{checkpoint*,part[s],origin.jso[n]})
if ((${#saved[@]} == 0)); then
    if [[ -n ${job[reused_h_max]} ]]; then reuse_end_state
    elif [[ -n ${job[reused_replicas_sum]} ]]; then reuse_replicas; fi
fi
if $is_new && [[ ! -f $work/earlier.json ]]; then
    own_origin >"$work/origin.json"
    exit
fi
origin=$(judge_saved_work)
echo "$origin" >"$work/origin.json"
mkdir -p "$work/replicas"
[[ -d $work/parts ]] || rm -f "$work/replicas/from-1"
[[ ! -f $work/earlier ]] || cp "$work/earlier" "$work/replicas/from-1"
