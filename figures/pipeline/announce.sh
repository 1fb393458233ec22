#!/usr/bin/env bash
# Refuses damaged tables, says what the stale jobs will cost, and queues them in $RUN/queue.tsv.
source figures/pipeline/common.sh

damaged=$(jq -r '.jobs[] | select(.state == "damaged") | "\(.table) is not used: \(.reason)."' "$RUN/plan.json")
[[ -z $damaged ]] ||
    die "$damaged"$'\n'"Restore such a table and its record with git, or delete the table to have it simulated again."

run_jq -r 'include "queue"; [.jobs[] | select(.state == "stale")] | queue' "$RUN/plan.json" >"$RUN/queue.tsv"
[[ -s $RUN/queue.tsv ]] || exit 0
[[ $EXECUTOR == local ]] || env/need.sh slurm
if grep -q $'\treference\t' "$RUN/queue.tsv"; then
    say "The fast kernels disagree with c/engine/step.c, so the jobs will use that slow reference step."
fi
run_jq -r 'include "lib";
    [.jobs[] | select(.state == "stale") | .seconds] | add as $cpu
    | "Simulating \(length | plural("job")): about \($cpu | duration) of CPU time"
      + if env.EXECUTOR == "local" then ", or \($cpu / (env.CORES | tonumber) | duration) on \(env.CORES | tonumber | plural("core"))." else ", through Slurm." end
      + if env.SCALE == "paper" and $cpu > 60 then " SCALE=quick takes seconds a figure. After Ctrl-C, the same make resumes." else "" end' \
    "$RUN/plan.json" >&2
echo "$EPOCHSECONDS" >"$RUN/started"
