# Usage: results.sh NAME. Reads the figure's own tables, runs its fits and judges its claims. Prints
# all that is then known of it, which is all that later steps read.
source env/common.sh

name=$1 state=$WORK/states/$1.json written=() answers=()
declare -A inconclusive=() # the verdict that each empty table leads to

# Usage: keep TABLE
keep() {
    [[ -d ${1%/*} ]] || mkdir -p "${1%/*}"
    replace "$1" "$SCRATCH.table"
    written+=("$1")
}

# Usage: import WHERE PATH COMMAND TABLE
import() {
    local sum
    sum=$(sha256sum -- "$2")
    echo "$sum" >>"$SCRATCH.stamp"
    split_command "$3"
    "${words[@]}" >"$SCRATCH.table" || die "$1 cannot be read"
    sum=${sum#\\} && answers+=(--arg "checksum of $4" "${sum%% *}")
    keep "$4"
}

# Usage: no_result TABLE WHY REMEDY
no_result() {
    printf '# no result\nquantity\tat\tvalue\terror\n' >"$SCRATCH.table"
    printf -v "inconclusive[$1]" 'verdict\twhy\tremedy\ninconclusive\t%s\t%s' "$2" "$3"
    keep "$1"
}

# Usage: fit WHERE COMMAND TABLE
# In a one-off the runs may no longer suit a fit. Its table is then empty, and the rest is drawn.
fit() {
    local warnings
    split_command "$2"
    if warnings=$(exec "${words[@]}" 2>&1 >"$SCRATCH.table"); then
        keep "$3"
    else
        [[ -n $TSAW_ONE_OFF ]] || die "$1: $warnings"
        warnings=$(sed '$s/^[^ ]* /NO RESULT: /' <<<"$warnings")
        no_result "$3" 'a fit has no result' 'runs that suit the fit'
    fi
    answers+=(--arg "warnings of $3" "$warnings")
}

# Usage: judge WHERE COMMAND
judge() {
    local word verdict=
    split_command "$2"
    for word in "${words[@]}"; do verdict=${inconclusive[$word]:-$verdict}; done
    [[ -n $verdict ]] || verdict=$(exec "${words[@]}" 2>&1) || die "$1: $verdict"
    answers+=(--arg "verdict on $1" "$verdict")
}

# Other figures' names may start with this one's, but a fit's name has no dash.
for table in "$OUT/fits/$name"-*.tsv; do
    [[ ${table#"$OUT/fits/$name-"} != *-* && $(<"$state") != *"\"$table\""* ]] || continue
    rm "$table"
    say "Deleted $table, as the spec no longer has that fit."
done

calls=$(run_jq figures/pipeline/fit/results.jq calls -r "$state")
eval "$calls"
((${#written[@]} == 0)) || sha256sum "${written[@]}" >>"$SCRATCH.stamp"
files_for_jq "${written[@]}"
declare warnings results
outcome=$(run_jq figures/pipeline/fit/results.jq \
    'results | {results: tojson, warnings: (.warnings | map(. + "\n") | add // "")} | assignments' \
    -r "${arguments[@]}" "${answers[@]}" "$state")
eval "$outcome"
printf %s "$warnings" >"$WORK/results/$name.warnings" # every make of the figure shows these
echo "$results"
