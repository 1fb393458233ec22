#!/usr/bin/env bash
# Shows how each curve and fitted number of a figure was made. It simulates nothing.
source figures/pipeline/common.sh

name=$1
is_cached() {
    [[ $(planned_figure "$name" | jq 'all(.series[].jobs[]; .state == "cached")') == true ]]
}

# The results exist if this make has already drawn the figure, perhaps from new simulations.
if [[ -e $RUN/results/$name.json ]] || is_cached; then
    "$PIPELINE/gather.sh" "$name"
    figure=$(<"$RUN/results/$name.json")
else
    figure=$(planned_figure "$name")
fi

show=audit_text
if is_on JSON; then show=.; fi
run_jq -r --rawfile sources "$RUN/sources" "include \"audit\"; audit(\$sources) | $show" <<<"$figure"
