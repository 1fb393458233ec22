# Says which code is in the copy of c/ where build.mk runs it. Code is known by two checksums: of
# its source without comments and layout, which is the same on every machine, and of its machine
# code. Other sources that compiled to that machine code here count as the same code.
#
#   describe.sh root BUILD STRIPPED SOURCE…     as JSON, the code of a program or of a part
#   describe.sh program BUILD JSON FLAG:JSON…   as JSON, a program together with its parts
#   describe.sh kernels BUILD STRIPPED SOURCE…  a line for each kernel, as in trusted.txt
#   describe.sh trusted BUILD KERNEL…           those of the kernels that trusted.txt has
set -euo pipefail
shopt -s inherit_errexit nullglob
export LC_ALL=C

readonly build=$2
readonly compiled=../../data/.compiled # lines of machine code and source; it outlasts make clean

short_sum() { sha256sum | cut -c 1-16; }

setting() { sed -n "s/^$1\t//p" "$build/obj/settings"; }

# Usage: further_headers SOURCE…. Prints those that the compiler read for them, though sources.awk
# cannot know them: as through -I, -include or an #include of a macro. Libraries are left out.
further_headers() {
    local source lists=()
    for source; do lists+=("$build/obj/${source%.c}"{,_avx*,_neon}.[d]); done
    sed -n 's/\\\(.\)/\1/g; s/:$//p' "${lists[@]}" | sort -u |
        xargs -r -d '\n' realpath -m --relative-base=. | grep -vxFf <(printf '%s\n' "$@") |
        grep -vE '/(gsl|igraph|libxml2)/' || :
}

# Usage: source_text FURTHER-HEADERS SOURCE…. Prints all that the checksum of their source covers.
# Macros that are defined elsewhere count if the sources name any of them.
source_text() {
    local further tokens
    mapfile -t further < <(printf %s "$1")
    tokens=$(bash c/pipeline/tokens.sh "${@:2}" "${further[@]}")
    echo "$tokens"
    ! grep -qxFf <(setting macro | sed -E 's/^#define (\w+).*/\1/') <<<"$tokens" || setting macro
}

# Usage: note_compiled MACHINE-CODE SOURCE-SUM
note_compiled() { grep -qsx "$1 $2" "$compiled" || echo "$1 $2" >>"$compiled"; }

sources_that_gave() { sed -n "s/^$1 //p" "$compiled"; }

root() {
    local further sum machine_code
    further=$(further_headers "${@:2}") machine_code=$(short_sum <"$1")
    sum=$({ source_text "$further" "${@:2}" && setting flag; } | short_sum)
    note_compiled "$machine_code" "$sum"
    # build.sh watches these, as they are not in its copy of the sources.
    sed -n '/^\//p' <<<"$further" | xargs -r -d '\n' sha256sum >>../headers-elsewhere
    printf '{"code": "%s", "machine_code": "%s", "same_code": [%s], "sources": {%s}}\n' \
        "$sum" "$machine_code" "$(sources_that_gave "$machine_code" | sed 's/.*/"&"/' |
            paste -sd ,)" "$(sha256sum "${@:2}" | sed -E 's/^(.{12})[^ ]*  (.*)/"\2": "\1"/' |
            paste -sd ,)"
}

program() {
    local own part parts=()
    own=$(<"$1")
    for part in "${@:2}"; do parts+=("\"${part%%:*}\": $(<"${part#*:}")"); done
    printf '%s, "compiler": "%s", "parts": {%s}}\n' "${own%\}}" \
        "$(setting compiler | sed 's/["\\]/\\&/g')" "$(IFS=, && echo "${parts[*]}")"
}

# A kernel does not depend on the headers of the other instruction sets.
kernels() {
    local further kernel sources sum machine_code
    further=$(further_headers "${@:2}") machine_code=$(short_sum <"$1")
    for kernel in scalar avx2 avx512 neon; do
        mapfile -t sources < <(printf '%s\n' "${@:2}" | awk "!/simd_/ || /simd_$kernel/")
        sum=$(source_text "$further" "${sources[@]}" | short_sum)
        note_compiled "$machine_code" "$sum"
        echo "$kernel $sum $machine_code"
    done
}

trusted() {
    local machine_code IFS='|'
    machine_code=$(sed -n '1s/.* //p' "$build/code/kernels.txt")
    grep -E "^($*) " c/kernel/trusted.txt | grep -wF -e "$machine_code" \
        -f <(sources_that_gave "$machine_code") | cut -d ' ' -f 1 || :
}

"$1" "${@:3}"
