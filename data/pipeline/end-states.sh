# Keeps the end states within END_STATES_MB. An end state is a table's walks, from which a job with
# a larger h-max goes on: a folder .work/ID.end, which counts only with the checksum in that record.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

folders=("$DATA"/.work/*.end)
((${#folders[@]} > 0)) || exit 0
exec {lock}>"$DATA/.work/end-states.lock"
flock "$lock"
# Another job may replace one meanwhile.
sizes=$(du -klc "${folders[@]}" 2>/dev/null) || :
(($(tail -n 1 <<<"$sizes" | cut -f 1) > 1024 * END_STATES_MB)) || exit 0
arguments=()
add_files arguments "$DATA"/*-*.json
run_jq data/pipeline/end-states.jq 'beyond_budget($sizes)' -sr "${arguments[@]}" \
    --arg sizes "$sizes" "$TSAW_RUN/decision/queue" | xargs -r -d '\n' rm -rf
