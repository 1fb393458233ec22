# Says which code is in the copy of c/ where build.mk runs it. Code is known by two checksums: of
# its source without comments and layout, which is the same on every machine, and of its machine
# code. Other sources that compiled to that machine code here count as the same code.
#
#   describe.sh BUILD          one a line, all checksums of the model, the engine and the kernels
#   describe.sh BUILD MAIN.c…  as JSON, those of each program and variant
set -euo pipefail
shopt -s inherit_errexit nullglob
export LC_ALL=C

build=$1
readonly compiled=../../data/.compiled # lines of machine code and source; it outlasts make clean

mapfile -t files < <(find c -type f ! -path 'c/pipeline/*' | sort)
tokens=$(mktemp -d)
trap 'rm -rf "$tokens"' EXIT
cp --parents --attributes-only "${files[@]}" "$tokens"
awk -v folder="$tokens" -f c/pipeline/tokens.awk "${files[@]}"

built_from() {
    awk -v roots="$1" -v whole_program="$2" -f c/pipeline/includes.awk "${files[@]}" | sort
}

short_sum() { sha256sum | cut -c 1-16; }

sums_in() { (cd "$1" && xargs -d '\n' sha256sum); }

source_sum() { sums_in "$tokens" | short_sum; }

# Usage: same_code MACHINE-CODE SOURCE…. Prints those sources, and the others that gave it.
same_code() {
    local source
    for source in "${@:2}"; do
        grep -qsx "$1 $source" "$compiled" || echo "$1 $source" >>"$compiled"
    done
    sed -n "s/^$1 //p" "$compiled"
}

# Usage: describe NAME FILES SOURCE-SUM [MORE-JSON]
describe() {
    printf '"%s": {"code": "%s", %s"sources": {%s}}\n' "$1" "$3" "${4:-}" \
        "$(sums_in . <<<"$2" | sed -E 's/^(.{12})[^ ]*  (.*)/"\2": "\1"/' | paste -sd ,)"
}

describe_variant() {
    local sources
    sources=$(built_from "^$1$" 0)
    describe "$(basename "$1" .c)" "$sources" "$(source_sum <<<"$sources")"
}

# Every variant is part of a program's machine code.
describe_program() {
    local name sources sum machine_code same
    name=$(basename "$1" .c) sources=$(built_from "^$1$" 1)
    sum=$(source_sum <<<"$sources") machine_code=$(short_sum <"$build/stripped/$name")
    same=$(same_code "$machine_code" "$sum" "${variant_sums[@]}" | sed 's/.*/"&"/' | paste -sd ,)
    describe "tsaw-$name" "$sources" "$sum" \
        "\"machine_code\": \"$machine_code\", \"same_code\": [$same], "
}

# Usage: members FUNCTION FILE…
members() { for file in "${@:2}"; do "$1" "$file"; done | sed '$!s/$/,/'; }

if (($# == 1)); then
    sum=$(built_from '^c/(model|engine|kernel)/.*[.][ch]$' 0 | source_sum)
    machine_code=$(short_sum <"$build/walk")
    printf '%s\n' "$sum" "$machine_code" "$(same_code "$machine_code" "$sum")"
else
    variants=$(members describe_variant c/variants/*.c)
    mapfile -t variant_sums < <(cut -d '"' -s -f 6 <<<"$variants")
    programs=$(members describe_program "${@:2}")
    printf '{"compiler": "%s", "programs": {\n%s}, "variants": {\n%s}}\n' \
        "$(xargs -d '\n' <"$build/obj/settings" | tr -s ' ' | sed 's/ $//; s/["\\]/\\&/g')" \
        "$programs" "$variants"
fi
