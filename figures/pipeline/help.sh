#!/usr/bin/env bash
# Lists the targets from the ## lines of the given makefiles, and the figures with their cost.
source figures/pipeline/common.sh

echo "Targets:"
sed -n 's/^## /  /p' "$@"
cat <<END

Settings:
  SCALE=quick    small runs, in seconds        FRESH=1        simulate again, whatever is cached
  MEMORY_MB=N    memory for all running jobs   THREADS=N      threads for each job
  EXECUTOR=slurm run the jobs through Slurm, with the site's SLURM_OPTIONS='…'

Figures at $SCALE scale:
END

list_figures() {
    "$PIPELINE/plan.sh" "$@" 2>"$RUN/problem" && run_jq -r 'include "lib"; .jobs as $jobs | .figures[]
        | [$jobs[.series[].jobs[]]] as $own | ($own | unique_by(.id) | map(select(.state == "stale") | .seconds) | add) as $cpu
        | (if any($own[]; .state == "damaged") then "DAMAGED" elif $cpu then "\($cpu | duration) CPU" else "cached" end) as $cost
        | "  \(.name | pad(8))\($cost | pad(12))\(.title)"' "$RUN/plan.json"
}

mapfile -t figures < <("$PIPELINE/list-figures.sh" 2>/dev/null)
if ! env/need.sh programs specs || ! c/build.sh; then
    echo "  ${figures[*]}"
    echo "Their costs are known once the programs are built."
elif ! list_figures "${figures[@]}"; then
    # One broken spec must not hide the others.
    for name in "${figures[@]}"; do
        rm -rf "$RUN/specs"
        list_figures "$name" || printf '  %-8s%-12s%s\n' "$name" BROKEN "$(<"$RUN/problem")"
    done
fi
