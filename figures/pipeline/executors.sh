# shellcheck shell=bash
# The ways to run compute.sh: here, or through Slurm. Both take its arguments.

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

# Prints one line of a command's --plan, for so many threads.
planned() {
    local words
    split_command "$2"
    "${words[@]}" --plan --threads "$3" | sed -n "s/^$1\t//p"
}

memory_limit_mb() {
    if [[ -n ${MEMORY_MB:-} ]]; then
        [[ $MEMORY_MB =~ ^[1-9][0-9]{0,8}$ ]] || die "MEMORY_MB=$MEMORY_MB: expected a whole number"
        echo "$MEMORY_MB"
    else
        planned machine_mb "$1" 1 | awk '{ printf "%d\n", 0.8 * $1 }'
    fi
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
    needed=$(planned memory_mb "$3" "$6") && limit=$(memory_limit_mb "$3") && claim_memory "$needed" "$limit" &&
        run_and_forward_signals "$PIPELINE/compute.sh" "$@"
}

# The requests leave room for a slower node. The site's own options come last, so they win.
execute_slurm() {
    local memory seconds site_options
    memory=$(planned memory_mb "$3" "$6") && seconds=$(planned cpu_seconds "$3" "$6") || return
    mapfile -t site_options < <(xargs -r printf '%s\n' <<<"${SLURM_OPTIONS:-}")
    run_and_forward_signals srun --quiet --nodes=1 --ntasks=1 ${SLURM_JOB_ID:+--exact} --cpus-per-task="$6" \
        --job-name="${1##*/}" --mem=$((memory + 64))M --time=$((10 + ${seconds%.*} * 4 / 60 / $6)) \
        "${site_options[@]}" "$PWD/$PIPELINE/compute.sh" "$@" </dev/null
}
