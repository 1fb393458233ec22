#!/usr/bin/env bash
# Simulates one queued job in a scratch folder, and compares the result with the cached table.
source figures/pipeline/common.sh
source figures/pipeline/executors.sh

read_job "$1"
scratch=$QUEUE.scratch/$id
execute "$scratch" || die "$summary did not finish."
if cmp -s "$scratch/table" "$DATA/$id.tsv"; then
    say "  same bytes: $DATA/$id.tsv"
    rm -rf "$scratch"
else
    echo "$DATA/$id.tsv differs from its recomputation, $scratch/table" >>"$QUEUE.failures"
fi
