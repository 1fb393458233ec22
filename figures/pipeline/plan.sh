#!/usr/bin/env bash
# Checks the named figures' specs, and writes $RUN/plan.json: their jobs, and the state of each in
# the cache. It simulates nothing but the miniatures.
source figures/pipeline/common.sh
env/need.sh specs

read_specs() {
    local name
    mkdir -p "$RUN/specs"
    for name; do
        [[ -e $RUN/specs/$name.json ]] || "$PIPELINE/read-spec.sh" "$name" >"$RUN/specs/$name.json"
    done
}

# Runs a program for its answer, and blames its complaint on the spec.
ask() {
    local where=$1 program=tsaw-$2
    shift 2
    [[ -x $RUN/bin/$program ]] ||
        die "$where.program: there is no c/${program#tsaw-}.c; the programs are: $(cd "$RUN/bin" && echo tsaw-* | sed 's/tsaw-//g')"
    "$RUN/bin/$program" "$@" >"$RUN/answer" 2>&1 || die "$where: $(<"$RUN/answer")"
}

check_fits() {
    jq -r '.[].fits[] | [.where, .program, .words[]] | join("\t")' "$RUN/figures.json" |
        while IFS=$'\t' read -ra fields; do ask "${fields[@]}" --version; done
}

# Only the program knows a run's canonical command. A job is named by the checksum of that.
plan_runs() {
    local fields id answer
    jq -r '.[].series[] | [.where, .program] + .runs[] | join("\t")' "$RUN/figures.json" |
        while IFS=$'\t' read -ra fields; do
            ask "${fields[@]}" --plan --threads 1
            mapfile -t answer <"$RUN/answer"
            id=$(sha256sum <<<"${answer[0]#*$'\t'}")
            printf '%s\t' "${fields[0]}" "${fields[1]}-${id:0:12}" "${answer[@]#*$'\t'}"
            echo
        done
}

read_specs "$@"
mapfile -t borrowed < <(jq -r '.series[].from // empty | split("/")[0]' "$RUN"/specs/*.json)
read_specs "${borrowed[@]}"
jq -n --arg wanted "$*" -f "$PIPELINE/expand.jq" "$RUN"/specs/*.json >"$RUN/figures.json"
check_fits
plan_runs >"$RUN/runs.tsv"

cut -f 2,3 "$RUN/runs.tsv" | sort -u >"$RUN/jobs.tsv"
rm -f "$RUN"/jobs.part.*
split -n "r/$CORES" -e "$RUN/jobs.tsv" "$RUN/jobs.part."
printf '%s\0' "$RUN"/jobs.part.* | xargs -0 -n 1 -P "$CORES" "$PIPELINE/probe.sh"
cat "$RUN"/jobs.part.*.probes >"$RUN/probes.tsv"

sha256sum /dev/null "$DATA"/*.tsv >"$RUN/checksums"
fresh=false
if is_on FRESH; then fresh=true; fi
run_jq -nR --argjson fresh "$fresh" --slurpfile figures "$RUN/figures.json" --rawfile runs "$RUN/runs.tsv" \
    --rawfile probes "$RUN/probes.tsv" --rawfile checksums "$RUN/checksums" \
    -f "$PIPELINE/state.jq" /dev/null "$DATA"/*-*.json >"$RUN/plan.json"
