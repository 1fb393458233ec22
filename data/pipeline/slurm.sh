# How execute.sh runs a job through Slurm.

# The shell that salloc opens counts as a step too, with a number of ten digits, but holds nothing.
make_runs_in_a_step() { [[ ${SLURM_STEP_ID:-} =~ ^[0-9]{1,9}$ ]]; }

# Usage: within_time_limit MINUTES SITE-OPTION…. Prints those, or the partition's limit if lower.
within_time_limit() {
    local partition=${SLURM_PARTITION:-}
    [[ ! " ${*:2}" =~ \ (-p\ ?|--partition[=\ ])([^ ]+) ]] || partition=${BASH_REMATCH[2]}
    sinfo --noheader --format='%P %l' ${partition:+--partition="$partition"} |
        awk -v minutes="$1" -v named="$partition" '(named || /\* /) && /:[0-9]+$/ {
            n = split("0:0:" $2, time, /[-:]/)
            limit = (time[n - 3] * 24 + time[n - 2]) * 60 + time[n - 1]
            if (limit < minutes) minutes = limit
        } END { print minutes }' || :
}

# Usage: request ARRAY THREADS CPU-SECONDS MB. Sets the array to the options for srun. They leave
# room for a slower node, and a program uses only 80% of its memory. The site's own options win.
request() {
    local -n options=$1
    local threads=$2 minutes=$((10 + $3 * 4 / 60 / $2)) memory=$(($4 * 5 / 4 + 64)) site cpus
    mapfile -t site < <(xargs -r printf '%s\n' <<<"${SLURM_OPTIONS:-}")
    options=(--nodes=1 --ntasks=1 --export=ALL)
    # A job that asks for too long would wait for ever. --time-min covers limits that we cannot see.
    minutes=$(within_time_limit "$minutes" "${site[@]}")
    [[ " ${site[*]}" =~ \ (-t|--time) ]] ||
        options+=(--time="$minutes" --time-min=$((minutes < 60 ? minutes : 60)))
    [[ " ${site[*]}" =~ \ --mem(=|\ |-per-) ]] || options+=(--mem="${memory}M")
    if make_runs_in_a_step; then
        # That step holds the processors, so ours must overlap with it. Slurm then counts nothing,
        # and we keep within the allocation's first node ourselves.
        options+=(--overlap --relative=0 --cpu-bind=none)
        cpus=${SLURM_JOB_CPUS_PER_NODE%%[(,]*}
        claim processors "$threads" "$cpus"
        claim 'MB of memory' "$memory" \
            "${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-99999} * cpus))}"
        unset SLURM_CPUS_PER_TASK SLURM_TRES_PER_TASK
    else
        options+=(--cpus-per-task="$threads" ${SLURM_JOB_ID:+--exact})
    fi
    options+=("${site[@]}")
    # These are about the processors and the memory of make's own step.
    unset "${!SLURM_CPU_BIND@}" "${!SLURM_MEM_BIND@}"
}

# Usage: submit FOLDER SRUN-ARGUMENT…. A job that runs out of time and saves a checkpoint is
# submitted again. srun answers Ctrl-C and SIGTERM by killing the job outright, so it gets neither,
# but SIGUSR1. A cancelled job can exit 0, so only its table counts.
submit() {
    local log copier
    while :; do
        : >"$1/submitted"
        exec {log}> >(trap '' INT TERM HUP && tee "$1/messages" >&2)
        copier=$!
        run_and_stop_with USR1 setsid srun "${@:2}" </dev/null 2>&"$log" || :
        exec {log}>&- && wait "$copier"
        [[ ! -f $1/table ]] || return 0
        grep -q 'DUE TO TIME LIMIT' "$1/messages" &&
            [[ $(find "$1" -maxdepth 1 -name 'checkpoint*' -newer "$1/submitted") ]] || return 1
        say "its time is up, so it is submitted again"
    done
}
