#!/usr/bin/env bash
# For each job in the file $1, writes its probe and the kernel to use to $1.probes.
#
# A probe is the checksum of the job's miniature. It changes when the code changes the results. If the
# fast kernels disagree with the reference step, as after an edit to just that step, the job must run
# on the reference step, which is the definition.
source figures/pipeline/common.sh

miniature() {
    local sum
    sum=$("${words[@]}" --miniature --threads 1 --kernel "$1" 2>"$errors" | sha256sum) ||
        die "The miniature of '$command' failed: $(<"$errors")"
    echo "${sum:0:16}"
}

errors=$1.errors
declare -A builds
while IFS=$'\t' read -r id command; do
    split_command "$command"
    if [[ -z ${builds[${words[0]}]:-} ]]; then
        builds[${words[0]}]=build/probes/$(checksum "${words[0]}")
        mkdir -p "${builds[${words[0]}]}"
    fi
    memo=${builds[${words[0]}]}/$id
    if [[ ! -s $memo ]]; then
        reference=$(miniature reference)
        fast=$(miniature auto)
        if [[ $fast == "$reference" ]]; then line=$reference$'\t'auto; else line=$reference+$fast$'\t'reference; fi
        echo "$line" >"$memo.$$"
        mv "$memo.$$" "$memo"
    fi
    read -r line <"$memo"
    printf '%s\t%s\n' "$id" "$line"
done <"$1" >"$1.probes"
