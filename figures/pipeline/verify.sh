#!/usr/bin/env bash
# Simulates jobs again in a scratch folder, and compares the bytes with the cache, which it leaves alone.
# With a figure's name it repeats all its jobs. Without, it checks every table in the cache against its
# record, and repeats the cheapest jobs that fit into BUDGET seconds.
source figures/pipeline/common.sh

name=${1:-}
: "${BUDGET:=60}"

export QUEUE=$RUN/verify-$name
: >"$QUEUE.failures"

check_every_checksum() {
    local table record count=0
    for record in "$DATA"/*-*.json; do
        [[ -e ${record%.json}.tsv ]] || echo "${record%.json}.tsv is missing" >>"$QUEUE.failures"
    done
    for table in "$DATA"/*.tsv; do
        count=$((count + 1))
        grep -qs "\"sha256\": *\"$(checksum "$table")\"" "${table%.tsv}.json" ||
            echo "$table does not have the checksum in its record" >>"$QUEUE.failures"
    done
    say "Checked the checksums of $count tables in $DATA."
}

[[ -n $name ]] || check_every_checksum
run_jq --arg name "$name" --argjson budget "$BUDGET" -f "$PIPELINE/choose-to-verify.jq" "$RUN/plan.json" >"$QUEUE.json"
jq -r '.failures[]' "$QUEUE.json" >>"$QUEUE.failures"
run_jq -r 'include "queue"; .chosen | queue' "$QUEUE.json" >"$QUEUE"
jq -r .before "$QUEUE.json" >&2
"${MAKE:-make}" -f "$PIPELINE/jobs.mk" JOB_SCRIPT=verify-job.sh
jq -r '.left_out[]' "$QUEUE.json" >&2

[[ ! -s $QUEUE.failures ]] || die "$(sed 's/^/FAILED: /' "$QUEUE.failures")"
say "Verified: all $(wc -l <"$QUEUE") repeated jobs gave the cached bytes."
