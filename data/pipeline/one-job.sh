# Usage: source one-job.sh ID. It begins each script that works on one job, and gives it the
# read-only array `job`, whose keys job-values.jq explains. Those scripts share nothing else but the
# files in the job's work folder:
#
#   origin.json       the code that began the work, and what its spot checks gave
#   checkpoint        of an unfinished run
#   earlier.json      the record of another table whose work is reused, with either
#     earlier           its replicas, or
#     shorter/          its end state
#   parts/            with PARTS=N, a folder for each part
#   table, receipt, replicas/, end/    what the program leaves
! declare -F about_job >/dev/null || return 0 # in a subshell of job.sh, all this is there already
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/data/pipeline/signals.sh"

declare -A job
read_named job <"$TSAW_RUN/decision/job-$1"
readonly job work=${job[work]}

tell() { say "  ${job[summary]}: $*"; }

# Usage: about_job FILE.jq FILTER JQ-ARGUMENT…. The filter's input is the job.
about_job() { run_jq "data/pipeline/$1" "${@:2}" -c <<<"${job[json]}"; }

# Usage: run_small FLAG…. The job's model, at a size that takes milliseconds.
run_small() {
    local words
    split_command words "${job[command]} --small-run --threads 1" "$TSAW_RUN"
    exec "${words[@]}" "$@"
}

# Usage: end_state_sum FOLDER. Prints it as sha256sum does.
end_state_sum() { cat -- "$1"/* </dev/null | sha256sum; }

# Usage: set_json VARIABLE KEY VALUE…. Makes an object. A value is text, or JSON if its key ends in
# a colon. Empty ones are left out. Starting jq for this would add half to a small job's cost.
set_json() {
    local variable=$1 text members=() IFS=,
    shift
    while (($# > 0)); do
        text=${2//\\/\\\\} && text=${text//\"/\\\"}
        if [[ $1 == *: ]]; then members+=(${2:+"\"${1%:}\":$2"})
        else members+=(${2:+"\"$1\":\"$text\""}); fi
        shift 2
    done
    printf -v "$variable" '{%s}' "${members[*]}"
}
