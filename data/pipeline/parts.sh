# shellcheck disable=SC2154 # job.sh sets the variables that describe the job
# PARTS=N: a job's replicas, simulated apart. Each part has a folder, $work/parts/FIRST,LAST, so a
# later make finds the same parts and repeats only the unfinished ones.

readonly most_bytes=2000000000 # every replica's values wait on disk until all are there

divide_into_parts() {
    # shellcheck disable=SC2034 # prepare_command sets `words` too
    local words total first count part
    local -A cost=()
    prepare_command || return
    count=$((TSAW_PARTS < ${cost[replicas]:-0} ? TSAW_PARTS : ${cost[replicas]:-0}))
    ((count > 1)) || return 0
    if ((cost[replicas] * cost[replica_bytes] > most_bytes)); then
        say "  $summary: its replicas would fill over 2 GB, so it runs in one piece"
        return
    fi
    [[ $command =~ \ --replicas\ ([0-9]+) ]] && total=${BASH_REMATCH[1]}
    first=$((total - cost[replicas]))
    rm -rf "$work/parts.new"
    for ((part = 0; part < count; part++)); do
        mkdir -p "$work/parts.new/$((first + cost[replicas] * part / count + 1)),$((
            first + cost[replicas] * (part + 1) / count))" || return
    done
    mv "$work/parts.new" "$work/parts"
}

is_finished() { [[ -f $work/parts/$1/table && -f $work/replicas/from-${1%,*} ]]; }

execute_part() {
    local part=$1 name="replicas ${1/,/ to }"
    say "  $summary: submitting $name"
    execute "$work/parts/$part" --only-replicas "$part" 2> >(relay_messages "$name") && return
    say "  $summary: $name did not finish"
    return 1
}

# A job that already has a checkpoint goes on from that, in one piece.
execute_parts() {
    local part workers=()
    [[ -z $TSAW_PARTS || -d $work/parts || -e $work/$checkpoint ]] || divide_into_parts || return
    for part in "$work"/parts/*; do
        is_finished "${part##*/}" && continue
        execute_part "${part##*/}" &
        workers+=($!)
    done
    ((${#workers[@]} == 0)) || wait_and_stop_with TERM "${workers[@]}"
}
