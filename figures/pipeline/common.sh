# shellcheck shell=bash
# Sourced by every script of the pipeline. They all run from the top of the project.
set -euo pipefail
shopt -s nullglob inherit_errexit
export LC_ALL=C

: "${SCALE:=paper}" "${EXECUTOR:=local}" "${CORES:=1}"
export SCALE EXECUTOR CORES PIPELINE=figures/pipeline DATA=data/$SCALE OUT=figures/out/$SCALE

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

checksum() { sha256sum <"$1" | cut -c 1-64; }

spec_path() { if [[ $1 == claims ]]; then echo paper/claims/spec.json; else echo "figures/$1/spec.json"; fi; }

run_jq() { jq -L "$PIPELINE" "$@"; }

# One figure of the plan, with its jobs in place of their names.
planned_figure() { jq --arg name "$1" '.jobs as $jobs | .figures[$name] | .series[].jobs[] |= $jobs[.]' "$RUN/plan.json"; }

describe_commit() {
    local commit
    if [[ -e .git ]] && commit=$(git rev-parse --verify -q HEAD 2>/dev/null); then
        [[ -z $(git status --porcelain -- 'c/*.[ch]') ]] || commit+=" with uncommitted changes"
        echo "$commit"
    else
        cat .commit 2>/dev/null || echo unknown
    fi
}

# Sets the array `words` to a canonical command, with this make's copy of the program. The program
# itself has quoted the command for the shell.
split_command() {
    eval "words=($1)"
    words[0]=$RUN/bin/${words[0]}
}

# Whether a file is a whole table: our first line, a header, and rows of as many numbers.
table_is_whole() { awk -f "$PIPELINE/check-table.awk" "$1" && [[ $(tail -c 1 "$1") == '' ]]; }

# make -n still calls the scripts that start another make.
if [[ ${MAKEFLAGS:-} =~ ^[A-Za-z]*n ]]; then exit 0; fi

[[ $SCALE == paper || $SCALE == quick ]] || die "SCALE=$SCALE: expected paper or quick"
for setting in THREADS MEMORY_MB BUDGET; do
    [[ ${!setting:-1} =~ ^(0|[1-9][0-9]{0,8})$ ]] || die "$setting=${!setting}: expected a whole number"
done
[[ $EXECUTOR == local || $EXECUTOR == slurm ]] || die "EXECUTOR=$EXECUTOR: expected local or slurm"
