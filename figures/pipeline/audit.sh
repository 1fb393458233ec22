#!/usr/bin/env bash
# Shows how each curve and fitted number of a figure was made. It simulates nothing.
source figures/pipeline/common.sh

name=$1
if [[ $(jq --arg name "$name" '.jobs as $jobs | all($jobs[.figures[$name].series[].jobs[]]; .state == "cached")' "$RUN/plan.json") == true ]]; then
    "$PIPELINE/gather.sh" "$name"
    figure=$(<"$RUN/results/$name.json")
else
    figure=$(planned_figure "$name")
fi

show=audit_text
if is_on JSON; then show=.; fi
run_jq -r --rawfile sources "$RUN/sources" "include \"audit\"; audit(\$sources) | $show" <<<"$figure"
