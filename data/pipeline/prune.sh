# Usage: prune.sh PLAN…. Lists the tables, records, replicas, checkpoints, end states and outputs of
# this scale that make has made, and that nothing needs or names. DELETE=1 deletes them.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

# A spec, a plot or a text may name any table or output, by its path or through a link.
words_of_the_study() {
    find figures pape[r] -name out -prune -o -type l -printf '%l\n' \
        -o -type f -size -1024k -exec cat {} + | tr -d '\0' | tr -cs 'A-Za-z0-9_.-' '\n'
}

# Files of other names are not ours, nor is a table without a record. A locked job is being run by
# another make.
our_data() {
    local path id
    for path in "$DATA"/*.{tsv,json,replicas} "$DATA"/.work/*/; do
        id=${path%/} id=${id##*/} id=${id%.*}
        [[ $id =~ -[0-9a-f]{12}$ && ($path != *.tsv || -f $DATA/$id.json) ]] || continue
        [[ ! -e $DATA/.work/$id.lock ]] || flock -n "$DATA/.work/$id.lock" true || continue
        echo "$path"
    done
}

arguments=() tables=("$DATA"/*.tsv)
add_files arguments "$DATA"/*-*.json
needed=$(run_jq data/pipeline/prune.jq 'needed_tables($present / " ")' -sr "${arguments[@]}" \
    --arg present "${tables[*]}" "$@" /dev/null)
words=$(echo "$needed" && words_of_the_study | sort -u)
unused=$({ our_data | grep -vFf <(grep -oE '[a-z0-9]-[0-9a-f]{12}' <<<"$words")
    orphaned_outputs | grep -vFf <(sed -nE 's/.+[.][a-z]{3}$/\/&/p' <<<"$words"); } || :)
if [[ -z $unused ]]; then
    say "Everything in $DATA is in use."
elif echo "$unused" | show && is_on DELETE; then
    xargs -d '\n' rm -r <<<"$unused"
    say "Deleted."
else
    say "No figure or claim uses these. make prune SCALE=$SCALE DELETE=1 deletes them."
fi
