# Usage: decide.sh PLAN…. Decides which of their jobs must run, and writes that down in the folder
# $TSAW_RUN/decision/. This script only gathers the evidence: the tables' checksums, their records,
# the present code, and what the spot checks give. rule.jq and queue.jq draw the conclusions.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/data/pipeline/spot-check.sh"

readonly plans=("$@") decision=$TSAW_RUN/decision

# Prints the records of the plans' tables. A job that has none is compared with all of its program.
records_to_read() {
    local table cache program
    local -A has_new_job=()
    for table; do
        echo "${table%.tsv}.json"
        if [[ ! -e $table ]]; then table=${table##*/} && has_new_job[${table%-*}]=true; fi
    done
    for cache in "${CACHES[@]}"; do
        printf '%s\n' "$cache"/checks.json[l] # see figures/pipeline/old/records.jq
        for program in "${!has_new_job[@]}"; do
            printf '%s\n' "$cache/$program"-*.json "$cache/.work/$program"-*/origin.json
        done
    done
}

write_decision() {
    local arguments=() tables records cache fresh=false end_states=() originals=()
    mapfile -t tables < <(tables_of "${plans[@]}")
    mapfile -t records < <(records_to_read "${tables[@]}")
    for cache in "${CACHES[@]}"; do end_states+=("$cache"/.work/*.end); done
    for cache in "${CACHES[@]:1}"; do originals+=("${records[@]/#"$DATA"/$cache}"); done
    # The same checksums go into the stamp of tables.sh.
    printf '%s\n' "${tables[@]}" "${records[@]}" "${originals[@]}" "${plans[@]}" "$CODE" |
        xargs -d '\n' sha256sum >"$TSAW_RUN/sums" 2>/dev/null || :
    cat build/spot-checks "$TSAW_RUN/spot-checks" >"$TSAW_RUN/outcomes" 2>/dev/null || :
    add_files arguments "${records[@]}"
    if is_on FRESH; then fresh=true; fi
    rm -rf "$decision" && mkdir "$decision" && : >>"$TSAW_RUN/done"
    run_jq data/pipeline/queue.jq '
        [with_states($code[0]; $sums | checksums; $outcomes | checksums)]
        | decision($fresh; [$done | lines]) | as_files' \
        --slurp -r "${arguments[@]}" --argjson fresh $fresh --arg end_states "${end_states[*]}" \
        --slurpfile code "$TSAW_RUN/code.json" --rawfile sums "$TSAW_RUN/sums" \
        --rawfile outcomes "$TSAW_RUN/outcomes" --rawfile 'done' "$TSAW_RUN/done" "${plans[@]}" |
        write_files "$decision/"
}

# What they gave is kept until the program changes. A failure is not, as it may be the machine's.
run_spot_checks() {
    (($(wc -l <"$decision/spot_checks") < 50)) || say "Spot-checking the tables from earlier code …"
    export -f say split_command spot_check spot_check_outcome
    xargs -d '\n' -n 1 -P "$CORES" bash -o pipefail -c 'spot_check_outcome "$0"' \
        <"$decision/spot_checks" >>"$TSAW_RUN/spot-checks" 2>"$TSAW_RUN/causes"
    head -n 1 "$TSAW_RUN/causes" >&2
    [[ ! -w build ]] || sed '/^failed/d' "$TSAW_RUN/spot-checks" >>build/spot-checks
}

write_decision
if [[ -s $decision/spot_checks ]]; then
    run_spot_checks
    write_decision
fi
