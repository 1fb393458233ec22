# A probe is the checksum of a job's output at a small size. It changes if the code changes that.

# Usage: run_probe COMMAND FLAG…
run_probe() {
    local words sum
    split_command "$RUN/bin" "$1"
    sum=$("${words[@]}" --threads 1 "${@:2}" 2>/dev/null | sha256sum) || return
    echo "${sum:0:16}"
}

# Usage: miniature_probe COMMAND [KERNEL]
miniature_probe() {
    local words
    run_probe "$1" --miniature --kernel "${2:-reference}" && return
    split_command "$RUN/bin" "$1"
    die "The miniature of '$1' failed: $("${words[@]}" --miniature 2>&1 >/dev/null)"
}

# A program of one's own may refuse so short a run. Then the job has no such probe.
start_probe() { run_probe "$1" --only-start || echo none; }
