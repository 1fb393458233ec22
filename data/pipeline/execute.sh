# Usage: execute.sh ID KERNEL [FIRST,LAST]. Runs the job or those replicas, here or on Slurm.
source "${TSAW_PROJECT:-.}/data/pipeline/one-job.sh" "$1"

readonly kernel=$2 part=${3:-}
readonly folder=$work${part:+/parts/$part}
readonly compute=("$BASH" "$PROJECT/data/pipeline/compute.sh" "$folder")

# Usage: claim_memory NEEDED LIMIT, in MB.
# Waits until the jobs of all makes in this study leave room. A job alone always may start. A claim
# lasts as long as its file is locked, so a killed job frees its memory.
claim_memory() {
    local needed=$1 limit=$2 claims=build/memory gate claim file used waiting=false
    [[ -d $claims ]] || mkdir -p "$claims"
    while :; do
        exec {gate}>"$claims/.gate"
        flock "$gate"
        used=0
        for file in "$claims"/*; do
            flock -n "$file" rm "$file" || used=$((used + $(<"$file")))
        done
        ((used == 0 || used + needed <= limit)) && break
        exec {gate}>&-
        $waiting || say "waiting for $needed MB of memory; $used of $limit MB are taken"
        waiting=true
        sleep 0.5
    done
    exec {claim}>"$claims/$BASHPID"
    flock "$claim"
    echo "$needed" >&"$claim"
    exec {gate}>&-
}

# These take the program's command.
execute_local() {
    local -A planned
    if [[ ${job[is_small]} != true || -n ${MEMORY_MB:-} ]]; then
        read_named planned <<<"$("$@" --plan)"
        claim_memory "${planned[memory_mb]}" "${MEMORY_MB:-$((planned[machine_mb] * 4 / 5))}"
    fi
    exec "${compute[@]}" "$@"
}

# The requests leave room for a slower node. The site's own options come last, so they win. srun
# answers Ctrl-C and SIGTERM by killing the job outright, so it gets neither, but SIGUSR1.
execute_slurm() {
    local -A planned
    read_named planned <<<"$("$@" --plan)"
    local site_options options=(--nodes=1 --ntasks=1 --cpus-per-task="${job[threads]}" --export=ALL
        --job-name="${job[id]}${part:+:$part}"
        --time=$((10 + ${planned[cpu_seconds]%.*} * 4 / 60 / job[threads])))
    mapfile -t site_options < <(xargs -r printf '%s\n' <<<"${SLURM_OPTIONS:-}")
    [[ " ${site_options[*]}" =~ \ --mem(=|\ |-per-) ]] ||
        options+=(--mem=$((planned[memory_mb] + 64))M)
    if [[ -n ${SLURM_JOB_ID:-} ]]; then options+=(--exact); fi
    # The step in which make itself runs holds the allocation's processors.
    if [[ -n ${SLURM_STEP_ID:-} ]]; then options+=(--overlap); fi
    run_and_stop_with USR1 setsid srun "${options[@]}" "${site_options[@]}" \
        "${compute[@]}" "$@" </dev/null
    [[ -f $folder/table ]] # a cancelled job can exit 0
}

declare words
split_command words "${job[command]}" "$TSAW_RUN"
words+=(--kernel "$kernel" --threads "${job[threads]}" ${part:+--only-replicas "$part"})
if [[ ${job[keeps_replicas]} == true || -d $work/parts ]]; then
    words+=(--replica-folder "$work/replicas")
fi
[[ ! -d $work/shorter ]] || words+=(--go-on-from "$work/shorter")
[[ ${job[keeps_end_state]} != true ]] || words+=(--end-state "$work/end")
words+=(--checkpoint "$folder/checkpoint" --checkpoint-every "${CHECKPOINT_SECONDS:-120}")

[[ ! -e $folder/table ]] || rm "$folder/table"
"execute_$EXECUTOR" "${words[@]}"
