# How an interruption is passed on, down to the program, which then saves a checkpoint.

readonly interrupted=143 # the exit status

# Usage: wait_and_stop_with SIGNAL PID…. Sends them that signal on an interruption, and still waits,
# whatever further signals come.
wait_and_stop_with() {
    local signal=$1 children=("${@:2}") child status=0
    trap 'trap "" INT TERM HUP USR1; kill "-$signal" "${children[@]}" 2>/dev/null || :
        wait "${children[@]}" || :; exit $interrupted' INT TERM HUP USR1
    for child in "${children[@]}"; do wait "$child" || status=$?; done
    # With `trap - INT`, bash 5.2 would let a SIGINT that it was told to ignore kill it.
    trap 'exit $interrupted' INT TERM HUP USR1
    return "$status"
}

# Usage: run_and_stop_with SIGNAL COMMAND…
run_and_stop_with() {
    "${@:2}" &
    wait_and_stop_with "$1" $!
}
