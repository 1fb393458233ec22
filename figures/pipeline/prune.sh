#!/usr/bin/env bash
# Lists the tables, records and checkpoints of this scale that no spec uses. DELETE=1 deletes them.
source figures/pipeline/common.sh

delete=false
if is_on DELETE; then delete=true; fi
count=0
for path in "$DATA"/*.{tsv,json} "$DATA"/.work/*/; do
    id=$(basename "$path")
    id=${id%.*}
    # Files of other names are not ours. A locked job is being run by another make.
    [[ $id =~ -[0-9a-f]{12}$ ]] || continue
    grep -q "^$id"$'\t' "$RUN/jobs.tsv" && continue
    [[ ! -e $DATA/.work/$id.lock ]] || flock -n "$DATA/.work/$id.lock" true || continue
    count=$((count + 1))
    echo "$path"
    if $delete; then rm -r "$path"; fi
done

if ((count == 0)); then
    say "Everything in $DATA is in use."
elif $delete; then
    say "Deleted."
else
    say "No figure or claim uses these. make prune SCALE=$SCALE DELETE=1 deletes them."
fi
