#!/usr/bin/env bash
# Judges the claims from the named figures' results. Also leaves all results in $RUN/everything.json.
source figures/pipeline/common.sh

printf '%s\n' "$@" claims | xargs -n 1 -P "$CORES" "$PIPELINE/gather.sh"
mapfile -t tables < <(jq -r '.jobs[].table' "$RUN/plan.json")
jq -s 'INDEX(.name)' "$RUN"/results/*.json >"$RUN/all-figures.json"
jq -nRr --slurpfile figures "$RUN/all-figures.json" -L "$PIPELINE" \
    'include "lib"; {figures: $figures[0], tables: files} | tojson' "${tables[@]}" >"$RUN/everything.json"

run_jq -L paper/claims 'include "claims"; claims' "$RUN/everything.json" | cat >"$RUN/claims.json"
cp "$RUN/claims.json" "$DATA/.claims.$$"
mv "$DATA/.claims.$$" "$DATA/claims.json"
run_jq -r -L paper/claims 'include "claims"; claims_text' "$RUN/claims.json"
