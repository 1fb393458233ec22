# Usage: spot-check.sh 'MACHINE-CODE COMMAND'. Runs one spot check; record.jq says which there are.
# Prints the argument, a tab, and the checksum of the command's output, or else why it failed.
set -o pipefail

if sum=$(eval "$TSAW_RUN/${1#* } --threads 1" 2>"$TSAW_RUN/messages.$$" | sha256sum); then
    printf '%s\t%.16s\n' "$1" "$sum"
else
    printf '%s\tfailed: %s\n' "$1" "$(tail -n 1 "$TSAW_RUN/messages.$$")"
fi
