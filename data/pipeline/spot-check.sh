# Running a spot check. record.jq says which there are.

# Usage: spot_check VARIABLE COMMAND. Sets that to the checksum of its output, or fails.
spot_check() {
    local words output
    split_command words "$2" "$TSAW_RUN"
    output=$("${words[@]}" --threads 1 | sha256sum) && printf -v "$1" %.16s "$output"
}

# Usage: spot_check_outcome 'MACHINE-CODE COMMAND'
# Prints the checksum, or "failed", in front of the argument.
spot_check_outcome() {
    local sum messages=$TSAW_RUN/messages.$BASHPID
    if ! spot_check sum "${1#* }" 2>"$messages"; then
        sum=failed
        say "A spot check could not run. $(tail -n 1 "$messages") (build/bin/${1#* })"
    fi
    echo "$sum $1"
}
