# Decides which jobs of the named figures this make will run, and says so. Writes them to
# $RUN/queue.json, and as rules for make to $RUN/queue.mk. found.mk spares make a second search.
source env/common.sh

# A make keeps its own programs, so that an edit and another make cannot reach its jobs. A build
# replaces these files and never writes into them, so links will do where they can be made.
keep_programs() {
    local lock
    exec {lock}<build/.lock
    flock --shared "$lock"
    mkdir -p "$RUN/bin"
    { ln build/bin/* "$RUN/bin/" && ln "$CODE" "$RUN/"; } 2>/dev/null ||
        { rm -f "$RUN"/bin/* && install build/bin/* "$RUN/bin/" && install -m 644 "$CODE" "$RUN/"; }
    exec {lock}<&-
}

# The decision is kept until a table, a plan, the code or the request changes.
decide() {
    local request="$TSAW_GOALS;$TSAW_SHOWN;$TSAW_DRY_RUN;"
    request+="${FRESH:-};${THREADS:-};${BUDGET:-};$CORES;$EXECUTOR;$TSAW_PARTS;"
    local step=(data/pipeline/simulate/decide.sh "$request" "$@") kept=$WORK/decision.sh
    if [[ ! -w $WORK ]]; then exec bash "${step[@]}"; fi
    list_plans_and_tables "$@"
    local inputs=("${plans[@]}" "${tables[@]}" "${tables[@]/%.tsv/.json}" "$LEDGER" "$CODE"
        "$WORK/replica-files" data/pipeline/{judge,verify}/*)
    hold_lock "$kept.lock"
    printf '%s\n' data/*/*.replicas >"$WORK/replica-files"
    TSAW_INPUTS=${inputs[*]} bash env/renew.sh "$kept" "${step[@]}"
    exec cat "$kept"
}

# Checking the stamps of hundreds of fits at once spares make a process for each. That is sound only
# if no job or import will yet change an input. A whole stamp ends with its own target.
fits_are_current() {
    local stamps
    ! $has_jobs && [[ $rules != *"$WORK/imports/"* && -n $fits ]] || return
    read -ra stamps <<<"${fits//\//:}"
    awk 'FNR > 1 && !seen[$0]++
         FNR > 1 { name = $2; gsub("/", ":", name); whole += FILENAME == "build/stamps/" name }
         END { exit whole != ARGC - 1 }' "${stamps[@]/#/build/stamps/}" | sha256sum --check --status
}

keep_programs
[[ -z $TSAW_ONE_OFF ]] || bash data/pipeline/simulate/borrow.sh "$@"
decision=$(decide "$@")
declare refusal announcement queue rules fits has_jobs
eval "$decision"

[[ -z $refusal ]] || die "$refusal"
[[ -z $announcement ]] || say "$announcement"
if $has_jobs && [[ -z $TSAW_DRY_RUN ]]; then
    require_writable "$DATA"
    [[ $EXECUTOR == local ]] || bash env/need.sh slurm
    describe_commit >"$RUN/commit"
fi
printf '%s := %s\n' CORES "$CORES" FIGURES "$TSAW_FIGURES" DRAFTS "$TSAW_DRAFTS" >"$RUN/found.mk"
echo "$queue" >"$RUN/queue.json"
if fits_are_current 2>/dev/null; then rules+=$'\n'"CURRENT := $fits"; fi
echo "$rules" >"$RUN/queue.mk"
