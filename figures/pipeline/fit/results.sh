# Usage: results.sh NAME. Reads the figure's own tables, runs its fits and judges its claims. Prints
# the figure's state with all that has come out: its results.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

readonly name=$1 state=$WORK/states/$1.json

# Usage: keep TABLE, which a program has just printed into $SCRATCH.table.
keep() {
    [[ -d ${1%/*} ]] || mkdir -p "${1%/*}"
    replace "$1" "$SCRATCH.table"
}

empty_table() { printf '# no result\nquantity\tat\tvalue\terror\n' >"$SCRATCH.table"; }

# Usage: inconclusive WHY REMEDY. Prints the verdict on a claim whose fit has no result.
inconclusive() { printf 'verdict\twhy\tremedy\ninconclusive\t%s\t%s' "$1" "$2"; }

# Usage: do_tasks ARRAY. Reads the tasks of results.jq, and adds to jq's arguments what each gave.
do_tasks() {
    local -n answers=$1
    local -A task verdict_without=()
    local words word table text tables=()
    while read_named task; do
        table=${task[table]:-} text=
        [[ ${task[task]} == skip ]] || split_command words "${task[command]}"
        case ${task[task]} in
        import)
            text=$(sha256sum -- "${task[path]}" | tee -a "$SCRATCH.stamp") && text=${text#\\}
            "${words[@]}" >"$SCRATCH.table" || die "${task[where]} cannot be read"
            answers+=(--arg "checksum of $table" "${text%% *}")
            ;;
        skip)
            empty_table
            verdict_without[$table]=$(inconclusive "there is a fit for each ${task[apart]}" \
                "one ${task[apart]}, or run or across in the fit")
            ;;
        fit)
            # In a one-off the runs may no longer suit a fit. The rest is then drawn without it.
            if ! text=$(exec "${words[@]}" 2>&1 >"$SCRATCH.table"); then
                [[ -n $TSAW_ONE_OFF ]] || die "${task[where]}: $text"
                empty_table
                text=$(sed '$s/^[^ ]* /NO RESULT: /' <<<"$text")
                verdict_without[$table]=$(inconclusive 'a fit has no result' \
                    'runs that suit the fit')
            fi
            answers+=(--arg "warnings of $table" "$text")
            ;;
        judge)
            for word in "${words[@]}"; do text=${verdict_without[$word]:-$text}; done
            [[ -n $text ]] || text=$(exec "${words[@]}" 2>&1) || die "${task[where]}: $text"
            answers+=(--arg "verdict on ${task[where]}" "$text")
            ;;
        esac </dev/null
        if [[ -n $table ]]; then keep "$table"; tables+=("$table"); fi
    done
    sha256sum /dev/null "${tables[@]}" >>"$SCRATCH.stamp"
    add_files "$1" "${tables[@]}"
}

# Other figures' names may start with this one's, but a fit's name has no dash.
for table in "$OUT/fits/$name"-*.tsv; do
    [[ ${table#"$OUT/fits/$name-"} != *-* && $(<"$state") != *"\"$table\""* ]] || continue
    rm "$table"
    say "Deleted $table, as the spec no longer has that fit."
done

arguments=()
run_jq figures/pipeline/fit/results.jq 'tasks | as_named_values' -r "$state" >"$SCRATCH.tasks"
do_tasks arguments <"$SCRATCH.tasks"
: >"$SCRATCH.warnings"
run_jq figures/pipeline/fit/results.jq \
    'results | {results: [tojson], warnings: .unexpected_warnings} | as_files' \
    -r "${arguments[@]}" "$state" | write_files "$SCRATCH."
mv "$SCRATCH.warnings" "$WORK/results/$name.warnings" # every make of the figure shows these
cat "$SCRATCH.results"
