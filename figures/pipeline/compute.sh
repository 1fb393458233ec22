#!/usr/bin/env bash
# Runs one simulation, on this machine or on a cluster's node. FOLDER/table appears only when whole.
# Usage: compute.sh FOLDER JOB
source figures/pipeline/common.sh
source figures/pipeline/executors.sh

folder=$1
read_job "$2"
split_command "$command"
export OMP_WAIT_POLICY=${OMP_WAIT_POLICY:-passive}

# The probe is in the checkpoint's name, so code that gives other results never resumes from it.
checkpoint=$folder/checkpoint-$probe
find "$folder" -name 'checkpoint-*' ! -name "checkpoint-$probe*" -delete

label_messages() {
    trap '' INT TERM HUP
    while IFS= read -r message; do say "  $summary: ${message#*: }"; done
}

simulate() {
    run_and_forward_signals "${words[@]}" --kernel "$kernel" --threads "$threads" --receipt "$folder/receipt" \
        --checkpoint "$checkpoint" --checkpoint-every "${CHECKPOINT_SECONDS:-120}" \
        >"$folder/table.part" 2> >(label_messages)
}

readonly bad_checkpoint=3
status=0
simulate || status=$?
if ((status == bad_checkpoint)); then
    say "  $summary: starting again without that checkpoint"
    rm -f "$checkpoint"*
    simulate
elif ((status != 0)); then
    exit "$status"
fi

table_is_whole "$folder/table.part" || die "  $summary: the output is not a whole table of numbers"
printf 'host\t%s,%s\n' "$(uname -sm)" "$(grep -m 1 '^model name' /proc/cpuinfo | cut -d : -f 2)" >>"$folder/receipt"
mv "$folder/table.part" "$folder/table"
