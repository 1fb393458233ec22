# What the stored tables cost on this machine: the steps of each kind of job in stored.txt, times
# the median cost of a step in its short job. AGAINST=FOLDER runs the programs of another build in
# turn with these, and stops if their bytes differ.
source figures/pipeline/common.sh
source tests/bench/timing.sh

[[ -z ${AGAINST:-} || -x $AGAINST/tsaw-roughness ]] ||
    die "AGAINST=$AGAINST: expected the build/bin of another checkout"
mapfile -t kinds < <(sed '/^#/d; s/; */;/g' tests/bench/stored.txt)

# Usage: stored_steps KIND, by its number.
stored_steps() {
    jq -s --argjson kind "$1" --arg patterns "$(printf '%s\n' "${kinds[@]}" | cut -d ';' -f 2)" '
        def kind: .command as $command
          | $patterns / "\n" | map(. as $pattern | $command | test($pattern)) | index(true);
        map(select(kind == $kind).steps) | add // 0' data/paper/*-*.json
}

print_row() { printf '| %s%*s | %8s | %9s | %9s | %5s |\n' "$1" $((20 - ${#1})) '' "${@:2}"; }

# Usage: run_kind NAME STEPS COMMAND. Adds to `hours` and `their_hours`.
run_kind() {
    local repeat ns ours=() theirs=() ratios=() their_ns='' ratio=''
    for ((repeat = 0; repeat < REPEATS; repeat++)); do
        time_steps build/bin "$3"
        ours+=("$ns")
        [[ -n ${AGAINST:-} ]] || continue
        mv "$scratch/output" "$scratch/ours"
        time_steps "$AGAINST" "$3"
        cmp -s "$scratch/output" "$scratch/ours" || die "The two builds differ on tsaw-$3"
        theirs+=("$ns") ratios+=("$(calculate "$ns / ${ours[-1]}")")
        their_ns=$(median %.2f "${theirs[@]}") ratio=$(median %.2f "${ratios[@]}")
    done
    ns=$(median %.2f "${ours[@]}")
    hours=$(calculate "$hours + $2 * $ns / 3.6e12")
    their_hours=$(calculate "$their_hours + $2 * ${their_ns:-0} / 3.6e12")
    print_row "$1" "$(printf %.2f "$(calculate "$2 * $ns / 3.6e12")")" "$ns" "$their_ns" "$ratio"
}

hours=0 their_hours=0
for kind in "${!kinds[@]}"; do
    IFS=';' read -r name _ command <<<"${kinds[kind]}"
    [[ "stored $name" == *"$ONLY"* ]] || continue
    [[ $hours != 0 ]] || print_row 'stored jobs' hours 'ns a step' against ratio
    run_kind "$name" "$(stored_steps "$kind")" "$command"
done
[[ $hours != 0 ]] || exit 0
printf 'Together: %.1f CPU hours.\n' "$hours"
[[ -z ${AGAINST:-} ]] || printf 'The other build: %.1f CPU hours, or %.2f times as long.\n' \
    "$their_hours" "$(calculate "$their_hours / $hours")"
