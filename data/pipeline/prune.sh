# Usage: prune.sh PLAN…. Lists the tables, records, replicas, checkpoints, end states and outputs of
# this scale that none of them uses. DELETE=1 deletes them.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

# Usage: awaits_landscape ID. While that table is missing, no plan can name this one.
awaits_landscape() {
    [[ -f $DATA/$1.json && $(<"$DATA/$1.json") =~ \ --start\ (data/[^ ]+) ]] &&
        [[ ! -e ${BASH_REMATCH[1]} && "${tables[*]}" == *"${BASH_REMATCH[1]}"* ]]
}

unused_data() {
    local path id
    for path in "$DATA"/*.{tsv,json,replicas} "$DATA"/.work/*/; do
        id=${path%/} id=${id##*/} id=${id%.*}
        # Files of other names are not ours. A locked job is being run by another make.
        [[ $id =~ -[0-9a-f]{12}$ ]] || continue
        [[ "${tables[*]}" != *"/$id.tsv"* ]] || continue
        ! awaits_landscape "$id" || continue
        [[ ! -e $DATA/.work/$id.lock ]] || flock -n "$DATA/.work/$id.lock" true || continue
        echo "$path"
    done
}

mapfile -t tables < <(tables_of "$@")
delete=false
if is_on DELETE; then delete=true; fi
unused=$(unused_data && orphaned_outputs)
if [[ -z $unused ]]; then
    say "Everything in $DATA is in use."
elif echo "$unused" | show && $delete; then
    xargs -d '\n' rm -r <<<"$unused"
    say "Deleted."
else
    say "No figure or claim uses these. make prune SCALE=$SCALE DELETE=1 deletes them."
fi
