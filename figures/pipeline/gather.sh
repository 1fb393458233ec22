#!/usr/bin/env bash
# Checks a figure's tables, runs its fits, and writes all that is known of it to $RUN/results/NAME.json.
# The plots, the audit, the claims and the article all read that file.
source figures/pipeline/common.sh

name=$1
results=$RUN/results/$name.json
[[ -e $results ]] && exit
folder=$(mkdir -p "$RUN/results" && mktemp -d "$RUN/results/$name.XXXXXX")
planned_figure "$name" >"$folder/figure.json"

check_tables() {
    local table
    for table; do
        [[ -f $table && -f ${table%.tsv}.json ]] || die "$table or its record is missing."
    done
    jq -r '"\(.sha256)  \(input_filename | rtrimstr(".json")).tsv"' "${@/%.tsv/.json}" | sha256sum --check --quiet >&2 ||
        die "Such a table is not the one that was recorded, so $name is not drawn."
    for table; do
        table_is_whole "$table" || die "$table is not a whole table of numbers, so $name is not drawn."
    done
}

run_fits() {
    local fit where command
    run_jq -r 'include "fits"; fit_commands' "$folder/figure.json" | while IFS=$'\t' read -r fit where command; do
        split_command "$command"
        "${words[@]}" >"$folder/$fit.tsv" 2>"$folder/messages" || die "$where: $(<"$folder/messages")"
        cp "$folder/$fit.tsv" "$OUT/fits/$name-$fit.tsv.$$"
        mv "$OUT/fits/$name-$fit.tsv.$$" "$OUT/fits/$name-$fit.tsv"
    done
}

mapfile -t tables < <(jq -r '[.series[].jobs[].table] | unique[]' "$folder/figure.json")
check_tables "${tables[@]}"
mkdir -p "$OUT/fits"
run_fits
run_jq -nR --slurpfile figure "$folder/figure.json" --arg folder "$folder" -f "$PIPELINE/results.jq" \
    /dev/null "$folder"/*.tsv "${tables[@]/%.tsv/.json}" >"$folder/results"
mv "$folder/results" "$results"
