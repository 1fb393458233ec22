# Usage: spot-check.sh MACHINE-CODE COMMAND
# Runs the command, and prints the checksum of its output, or "failed", in front of both arguments.
source env/common.sh

split_command "$2" "$TSAW_RUN"
sum=$("${words[@]}" --threads 1 2>/dev/null | sha256sum) || sum=failed
echo "${sum:0:16} $1 $2"
