# Usage: spot-check.sh 'MACHINE-CODE COMMAND'
# Runs the command, and prints the checksum of its output, or "failed", in front of the argument.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

declare words
split_command words "${1#* }" "$TSAW_RUN"
if ! sum=$("${words[@]}" --threads 1 2>"$TSAW_RUN/cause.$$" | sha256sum); then
    sum=failed
    say "A spot check could not run. $(tail -n 1 "$TSAW_RUN/cause.$$") (build/bin/${1#* })"
fi
echo "${sum:0:16} $1"
