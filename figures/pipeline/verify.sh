#!/usr/bin/env bash
# Simulates jobs again in a scratch folder, and compares the bytes with the cache, which it leaves alone.
# With a figure's name it repeats all its jobs. Without, it checks every table in the cache against its
# record, and repeats the cheapest jobs that fit into BUDGET seconds.
source figures/pipeline/common.sh

name=${1:-}
: "${BUDGET:=60}"

# Several verifications may share one make, and they share its queue.
exec {lock}>"$RUN/verify.lock"
flock "$lock"
: >"$RUN/verify.failures"

check_every_checksum() {
    local table record count=0
    for record in "$DATA"/*-*.json; do
        [[ -e ${record%.json}.tsv ]] || echo "${record%.json}.tsv is missing" >>"$RUN/verify.failures"
    done
    for table in "$DATA"/*.tsv; do
        count=$((count + 1))
        grep -qs "\"sha256\": *\"$(checksum "$table")\"" "${table%.tsv}.json" ||
            echo "$table does not have the checksum in its record" >>"$RUN/verify.failures"
    done
    say "Checked the checksums of $count tables in $DATA."
}

[[ -n $name ]] || check_every_checksum
run_jq --arg name "$name" --argjson budget "$BUDGET" -f "$PIPELINE/choose-to-verify.jq" "$RUN/plan.json" >"$RUN/verify.json"
jq -r '.failures[]' "$RUN/verify.json" >>"$RUN/verify.failures"
run_jq -r 'include "queue"; .chosen | queue' "$RUN/verify.json" >"$RUN/queue.tsv"
jq -r .before "$RUN/verify.json" >&2
"${MAKE:-make}" -f "$PIPELINE/jobs.mk" JOB_SCRIPT=verify-job.sh
jq -r '.left_out[]' "$RUN/verify.json" >&2

[[ ! -s $RUN/verify.failures ]] || die "$(sed 's/^/FAILED: /' "$RUN/verify.failures")"
say "Verified: all $(wc -l <"$RUN/queue.tsv") repeated jobs gave the cached bytes."
