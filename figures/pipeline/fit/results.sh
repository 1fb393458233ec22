# Usage: results.sh NAME. Reads the figure's own tables, runs its fits and judges its claims. Prints
# all that is then known of it, which is all that later steps read.
source env/common.sh

name=$1 state=$WORK/states/$1.json written=() answers=()

# Usage: keep TABLE. A table's time changes only with its bytes.
keep() {
    [[ -d ${1%/*} ]] || mkdir -p "${1%/*}"
    [[ -f $1 ]] && cmp -s "$SCRATCH.table" "$1" || mv "$SCRATCH.table" "$1"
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

# Usage: fit WHERE COMMAND TABLE
# In a one-off the runs may no longer suit a fit. Its table is then empty, and the rest is drawn.
fit() {
    local warnings
    split_command "$2"
    if ! warnings=$(exec "${words[@]}" 2>&1 >"$SCRATCH.table"); then
        [[ -n $TSAW_ONE_OFF ]] || die "$1: $warnings"
        warnings=$(sed '$s/^[^ ]* /NO RESULT: /' <<<"$warnings")
        printf '# no result\nquantity\tat\tvalue\terror\n' >"$SCRATCH.table"
    fi
    answers+=(--arg "warnings of $3" "$warnings")
    keep "$3"
}

# Usage: judge WHERE COMMAND
judge() {
    local verdict
    split_command "$2"
    if [[ -n $TSAW_ONE_OFF ]] && grep -qsxF '# no result' -- "${words[@]:1}"; then
        verdict=$'verdict\twhy\tremedy\ninconclusive\ta fit has no result\truns that suit the fit'
    else
        verdict=$(exec "${words[@]}" 2>&1) || die "$1: $verdict"
    fi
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
