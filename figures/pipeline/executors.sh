# shellcheck shell=bash
# The ways to run a queued job: here, or through Slurm.

read_job() {
    # shellcheck disable=SC2034 # the callers use them
    IFS=$'\t' read -r id seconds threads probe kernel summary reason command < <(grep "^$1"$'\t' "${QUEUE:-$RUN/queue.tsv}")
}

# Runs a command, and passes signals on, so that the simulation can save a checkpoint first.
run_and_forward_signals() {
    local child status=0
    "$@" &
    child=$!
    trap 'kill -TERM "$child" 2>/dev/null; wait "$child"; exit 143' INT TERM HUP
    wait "$child" || status=$?
    trap - INT TERM HUP
    return "$status"
}

# Prints one line of the job's --plan.
planned() {
    local words
    split_command "$command"
    "${words[@]}" --plan --threads "$threads" | sed -n "s/^$1\t//p"
}

# Waits until the jobs of all makes in this project leave room. A job alone always may start. A claim
# lasts as long as its file is locked, so a killed job frees its memory.
claim_memory() {
    local needed=$1 limit=$2 claims=build/memory gate claim file used waiting=false
    mkdir -p "$claims"
    exec {gate}>"$claims/.gate"
    while :; do
        flock "$gate"
        used=0
        for file in "$claims"/*; do
            if flock -n "$file" true; then rm -f "$file"; else used=$((used + $(<"$file"))); fi
        done
        ((used == 0 || used + needed <= limit)) && break
        flock -u "$gate"
        $waiting || say "  waiting for $needed MB of memory; $used of $limit MB are taken"
        waiting=true
        sleep 0.5
    done
    exec {claim}>"$claims/$$" || return
    flock "$claim" && echo "$needed" >&"$claim" && flock -u "$gate"
}

execute_local() {
    local needed limit
    needed=$(planned memory_mb) && limit=${MEMORY_MB:-$(($(planned machine_mb) * 4 / 5))} && claim_memory "$needed" "$limit" &&
        run_and_forward_signals "$@"
}

# The requests leave room for a slower node. The site's own options come last, so they win.
execute_slurm() {
    local memory cpu site_options
    memory=$(planned memory_mb) && cpu=$(planned cpu_seconds) || return
    mapfile -t site_options < <(xargs -r printf '%s\n' <<<"${SLURM_OPTIONS:-}")
    run_and_forward_signals srun --quiet --nodes=1 --ntasks=1 ${SLURM_JOB_ID:+--exact} --cpus-per-task="$threads" \
        --job-name="$id" --mem=$((memory + 64))M --time=$((10 + ${cpu%.*} * 4 / 60 / threads)) \
        "${site_options[@]}" "$@" </dev/null
}

# Simulates the job into FOLDER/table. A cancelled Slurm job can exit 0, so only that file counts.
execute() {
    mkdir -p "$1" && rm -f "$1/table" &&
        "execute_$EXECUTOR" "$PWD/$PIPELINE/compute.sh" "$1" "$id" && [[ -f $1/table ]]
}
