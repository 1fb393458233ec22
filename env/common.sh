# Sourced by the pipeline's scripts. Make runs them from the top of the project, as `bash SCRIPT`,
# so they need no run bits. What it tells them, beside the user's settings, has names like TSAW_….
set -euo pipefail
shopt -s nullglob inherit_errexit
export LC_ALL=C TZ=UTC0

# Make shares out the cores. These would pin its jobs to one, or change their number of threads.
unset "${!OMP_@}" "${!GOMP_@}" "${!KMP_@}"
export OMP_WAIT_POLICY=passive
# These change what the standard tools do.
unset CDPATH POSIXLY_CORRECT TAR_OPTIONS GZIP GNUTERM GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE

export SCALE=${SCALE:-paper} EXECUTOR=${EXECUTOR:-local}
export TSAW_ONE_OFF=${TSAW_ONE_OFF:-} TSAW_SET=${TSAW_SET:-} TSAW_SEED=${TSAW_SEED:-}
export DATA=${TSAW_DATA:-data/$SCALE} OUT=figures/out/$SCALE${TSAW_ONE_OFF:+/$TSAW_ONE_OFF}
export WORK=build/${OUT#figures/out/}
export LEDGER=$DATA/checks.jsonl CODE=build/code.json RUN=${TSAW_RUN:-}

say() { printf '%s\n' "$*" >&2; }

die() {
    say "$*"
    exit 1
}

# FRESH=1 and the like. A typing slip must not be taken for "no".
is_on() {
    case ${!1:-0} in
    1 | yes | true) return 0 ;;
    0 | no | false) return 1 ;;
    *) die "$1=${!1}: expected 1 or 0" ;;
    esac
}

# Usage: expect SETTING PATTERN WHAT. An empty setting counts as not given.
expect() { [[ ${!1:-} =~ ^($2)?$ ]] || die "$1=${!1}: expected $3"; }

# Sets `spec` to that of a figure, or of a folder of claims: `claims`, and `claims-NAME` inside it.
locate_spec() {
    if [[ $1 == claims ]]; then
        spec=paper/claims/spec.json
    elif [[ $1 == claims-* && ! -e figures/$1/spec.json ]]; then
        spec=paper/claims/${1#claims-}/spec.json
    else
        spec=figures/$1/spec.json
    fi
}

spec_of() {
    local spec
    locate_spec "$1" && echo "$spec"
}

checksum() { sha256sum "$@" | cut -c 1-64; }

# Modules are included by their path from the top of the project.
run_jq() { jq -L . "$@"; }

# Sets the array `arguments` so that jq gets each existing file's text in $ARGS.named, by its path.
# jq -R would join a file's unterminated last line to the next file.
files_for_jq() {
    local file
    arguments=()
    for file; do
        if [[ -f $file ]]; then arguments+=(--rawfile "$file" "$file"); fi
    done
}

# Sets the arrays `plans` and `tables` to those of the named figures. jq is too slow to start.
list_plans_and_tables() {
    local name
    plans=()
    for name; do plans+=("$WORK/plans/$name.json"); done
    # shellcheck disable=SC2034 # the callers use it
    mapfile -t tables < <(exec awk -F '"' \
        '$2 == "table" && $4 ~ /^data\// && !seen[$4]++ { print $4 }' "${plans[@]}")
}

# Usage: split_command FOLDER COMMAND. Sets the array `words` to a canonical command, with its
# program from that folder. The program itself has quoted the command for the shell.
split_command() {
    eval "words=($2)"
    words[0]=$1/${words[0]}
}

require_writable() {
    local folder=$1
    until [[ -e $folder ]]; do folder=$(dirname "$folder"); done
    [[ -w $folder ]] ||
        die "$1 must be brought up to date, but is read-only to you. Work in a copy of the project."
}

# Waits until no other make holds the lock on this file, and keeps it until the script ends.
hold_lock() {
    exec {lock}>>"$1"
    flock "$lock"
}

# The drawings and fits of figures that no longer exist. A fit's name has no dash.
orphaned_outputs() {
    local path name spec
    for path in "$OUT"/*.{pdf,svg,png,csv,gif} "$OUT"/{thumbnails,column}/* "$OUT"/fits/*-*.tsv; do
        name=${path##*/}
        name=${name%.*}
        if [[ $path == *.tsv ]]; then name=${name%-*}; fi
        locate_spec "$name"
        [[ $name == contact-sheet || -e $spec ]] || echo "$path"
    done
}

describe_commit() {
    local commit
    if [[ -e .git ]] && commit=$(git rev-parse --verify -q HEAD 2>/dev/null); then
        [[ -z $(git status --porcelain -- 'c/*.[ch]') ]] || commit+=" with uncommitted changes"
        echo "$commit"
    else
        cat .commit 2>/dev/null || echo unknown
    fi
}

expect EXECUTOR 'local|slurm' 'local or slurm'
expect CORES '[1-9][0-9]{0,5}' 'a whole number from 1'
expect THREADS '[1-9][0-9]{0,2}' 'a whole number from 1 to 999'
expect MEMORY_MB '0|[1-9][0-9]{0,8}' 'a whole number'
[[ ${TSAW_PARTS:-} =~ ^([1-9][0-9]{0,2})?$ ]] ||
    die "PARTS=$TSAW_PARTS: expected a whole number from 1 to 999"
[[ -z ${TSAW_PARTS:-} || $EXECUTOR == slurm ]] ||
    die "PARTS needs EXECUTOR=slurm. On one machine, threads share a job's replicas."
expect BUDGET '0|[1-9][0-9]{0,8}' 'a whole number'
