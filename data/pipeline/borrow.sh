# Usage: borrow.sh PLAN…. A one-off and a study each have a cache of their own, so that they change
# nothing in another. This copies into it those of their tables that the other caches have, and
# prints the names.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

finished() { [[ $(<"$1") =~ \"finished\":\ *\"([^\"]*) ]] && echo "${BASH_REMATCH[1]}"; }

# Usage: has_been_repeated SOURCE COPY, without their endings. The newer record then holds for both.
has_been_repeated() {
    [[ -f $2.json && $(<"$1.json") != "$(<"$2.json")" ]] &&
        [[ $(finished "$1.json") > $(finished "$2.json") ]] && cmp -s "$1.tsv" "$2.tsv"
}

copy() { install -D -m 644 "$1" "$2.$$" && mv "$2.$$" "$2"; }

while read -r table; do
    for cache in "${CACHES[@]:1}"; do
        source=$cache/${table##*/} && source=${source%.tsv}
        [[ -f $source.tsv && -f $source.json ]] || continue
        [[ ! -e $table ]] || has_been_repeated "$source" "${table%.tsv}" || continue
        require_writable "$DATA"
        copy "$source.json" "${table%.tsv}.json"
        copy "$source.tsv" "$table"
        echo "$table"
    done
done < <(tables_of "$@")
