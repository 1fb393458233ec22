#!/usr/bin/env bash
# Steps per CPU second against textbook.c. Each ratio is of two whole processes, run one after the
# other; the table has the median of REPEATS such pairs. ONLY=text picks the cases with that in the name.
source figures/pipeline/common.sh
export LC_ALL=C.UTF-8

: "${REPEATS:=3}" "${ONLY:=}"
textbook=$RUN/textbook
${CC:-cc} -O3 -march=native tests/bench/textbook.c -o "$textbook" -lm

# Prints the CPU seconds and the wall-clock seconds of a command.
timed() {
    local TIMEFORMAT='%U %S %R'
    { time "$@" >/dev/null 2>"$RUN/messages"; } 2>&1 | awk '{ print $1 + $2, $3 }' || die "$*: $(<"$RUN/messages")"
}

median() { cut -d ' ' -f "$1" "$RUN/pairs" | sort -g | sed -n "$(((REPEATS + 1) / 2))p"; }

used() { sed -n "s/^$1\t//p" "$RUN/receipt"; }

print_row() { printf '| %s%*s | %6s | %6s | %11s | %11s | %7s | %6s |\n' "$1" $((43 - ${#1})) '' "${@:2}"; }

run_case() {
    local name=$1 target=$2 baseline ours theirs own repeat
    read -ra baseline <<<"$3"
    read -ra ours <<<"$4"
    for ((repeat = 0; repeat < REPEATS; repeat++)); do
        theirs=$(timed "$textbook" "${baseline[@]}")
        own=$(timed "$RUN/bin/tsaw-${ours[0]}" "${ours[@]:1}" --threads 1 --receipt "$RUN/receipt")
        awk '{ theirs = 1e9 * $1 / ($3 * $3 * $4); ours = 1e9 * $5 / $7; printf "%.1f %.0f %.2f\n", theirs / ours, theirs, ours }' \
            <<<"$theirs ${baseline[1]} ${baseline[4]} $own $(used steps)"
    done >"$RUN/pairs"
    print_row "$name" "${target/×/x}" "$(median 1)x" "$(cut -d ' ' -f 1 "$RUN/pairs" | sort -g | sed -n '1p;$p' | paste -sd -)" \
        "$(median 2)" "$(median 3)" "$(used memory_mb)"
}

run_threads() {
    local command=("$RUN/bin/tsaw-roughness" --L 128 --beta 1 --eps 0.52 --replicas 64 --h-max 384) repeat
    for ((repeat = 0; repeat < REPEATS; repeat++)); do
        echo "$(timed "${command[@]}" --threads 1) $(timed "${command[@]}" --threads 2)" | awk '{ printf "%.2f\n", $2 / $4 }'
    done >"$RUN/pairs"
    echo "Two threads against one, by the clock, on 64 replicas: $(median 1)x (target 1.8x)"
}

echo "$(grep -m 1 '^model name' /proc/cpuinfo | cut -d : -f 2 | xargs), $CORES cores; $(cut -d : -f 1 "$RUN/settings"); median of $REPEATS"
print_row case target ratio range 'textbook ns' 'our ns' MB
while IFS='|' read -r name target baseline ours; do
    [[ $name != '#'* && $name == *"$ONLY"* ]] || continue
    if [[ $ours == *avx2* ]] && ! "$RUN/bin/tsaw-roughness" --kernel avx2 --plan &>/dev/null; then continue; fi
    run_case "${name%"${name##*[! ]}"}" "${target// /}" "$baseline" "$ours"
done <tests/bench/cases.txt
if ((CORES > 1)) && [[ threads == *"$ONLY"* ]]; then run_threads; fi
