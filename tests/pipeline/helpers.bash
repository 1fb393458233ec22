# Each test works in its own copy of the project, under a path with spaces and an apostrophe.
# shellcheck disable=SC2154 # bats sets `output` and `status`
bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
export BIN=$ROOT/build/bin ROUGHNESS=c/simulations/roughness.c

# The make that runs the tests must not reach the ones under test.
unset MAKE MAKEFLAGS MAKELEVEL MFLAGS MAKEOVERRIDES FRESH EXECUTOR "${!TSAW_@}"
export SCALE=quick

# Gives the current folder the compiled objects, which only saves time.
borrow_build() {
    tar -C "$ROOT" -c --format=posix --ignore-failed-read --exclude={'unit*',tests} \
        build/{.lock,built,code.json,bin,main,tree} data/.compiled | tar -x
}

# Usage: enter_project FIGURE…, the figures to bring along.
enter_project() {
    local name
    mkdir -p "$BATS_TEST_TMPDIR/it's a project/figures"
    cd "$BATS_TEST_TMPDIR/it's a project" || return
    tar -C "$ROOT" -c --exclude=paper/out Makefile .git{ignore,attributes} c env paper \
        data/pipeline tests/tests.mk | tar -x
    for name in pipeline style "$@"; do cp -r "$ROOT/figures/$name" figures/; done
    borrow_build
    # These borrow runs from figures, so only the whole project has them.
    rm -r paper/claims/*/
}

list_figures() {
    (cd "$ROOT" && bash figures/pipeline/make/catalogue.sh | sed -n 's/^figure://p')
}

enter_whole_project() {
    local figures
    mapfile -t figures < <(list_figures)
    enter_project "${figures[@]}"
    cp -r "$ROOT/paper/claims" paper/
}

# A project with one figure, `tiny`: Fig. 4's plot over three runs of milliseconds.
enter_tiny_project() {
    enter_project fig4
    mv figures/fig4 figures/tiny
    cat >figures/tiny/spec.json <<END
{
  "title": "Tiny",
  "series": {"curves": {"program": "roughness", "label": "tiny",
    "flags": {"L": 12, "beta": 1, "eps": [0.7, 0.75, 0.8], "h-max": 400,
              "replicas": 8, "each-replica": true}}},
  "fits": {"onset": {"program": "collapse", "series": "curves"}},
  "constants": {"gamma": 2}
}
END
}

# The paper's claims are left without runs, so that only those of `tiny` are judged.
drop_the_papers_runs() { jq '{title, series}' figures/tiny/spec.json >paper/claims/spec.json; }

draw_tiny_without_fit() {
    printf '%s\n' "call 'panels.gp' 1 1" "call 'onset.gp' 'curves' ''" >figures/tiny/plot.gp
}

# Makes the one run of `tiny` last about two seconds on this machine, so that it can be interrupted.
make_tiny_slow() {
    local receipt=$BATS_TEST_TMPDIR/trial height
    "$BIN/tsaw-roughness" --L 96 --beta 1 --eps 0.7 --replicas 8 --h-max 500 --threads 1 \
        --receipt "$receipt" >/dev/null
    height=$(awk '$1 == "cpu_seconds" { print int(1000 / $2) }' "$receipt")
    edit_spec ".series.curves.flags += {L: 96, eps: 0.7, \"h-max\": $height}"
    export CHECKPOINT_SECONDS=0.1
}

edit_spec() {
    jq "$@" figures/tiny/spec.json >edited.json
    mv edited.json figures/tiny/spec.json
}

says() { [[ $output == *"$1"* ]] || { echo "expected '$1' in: $output" && false; }; }

never_says() { [[ $output != *"$1"* ]] || { echo "did not expect '$1' in: $output" && false; }; }

# Usage: refuses STATUS TEXT PROGRAM FLAGS…
refuses() {
    local status=0
    "$BIN/tsaw-$3" "${@:4}" >out 2>err || status=$?
    cat err
    [[ $status == "$1" && ! -s out && $(wc -l <err) == 1 ]]
    grep -qF -- "$2" err
}

# Usage: edit FILE SED-SCRIPT, which must change it.
edit() {
    sed "$2" "$1" >edited
    if cmp -s edited "$1"; then echo "$2 does not change $1" && return 1; fi
    mv edited "$1"
}

change_sigma_if() { edit "$ROUGHNESS" "s/(height_variance(walk) - \*mean)/($1) + &/"; }

change_the_code_harmlessly() { edit "$ROUGHNESS" 's/at which to stop/to stop at/'; }

# Takes the arguments of run_jq, in figures/pipeline/common.sh.
project_jq() {
    (cd "$ROOT" && bash -c 'source figures/pipeline/common.sh && run_jq "$@"' jq "$@")
}

# Makes every cached job seem too costly to simulate again unasked.
make_jobs_costly() {
    sed -i -E 's/"cpu_seconds":[0-9.]+/"cpu_seconds":1000/' "data/${1:-quick}"/*-*.json
}

in_git() { git -c user.name=test -c user.email=test@example.org "$@"; }

# Usage: simulates N MAKE-ARGUMENTS…: make succeeds, and runs exactly N jobs.
simulates() {
    run make "${@:2}"
    [[ $status == 0 && $(grep -c '^  simulating' <<<"$output") == "$1" ]] ||
        { echo "expected $1 jobs: $output" && false; }
}

# Waits for up to a minute until a command succeeds.
eventually() {
    local try
    for ((try = 0; try < 1200; try++)); do
        "$@" >/dev/null && return
        sleep 0.05
    done
    echo "never happened: $*" && false
}

has_checkpoint() { compgen -G 'data/quick/.work/*/checkpoint'; }

# Starts make in a process group of its own, as a terminal would. Tests that run in the background
# would hand down their deafness to Ctrl-C.
launch_make() {
    set -m
    env --default-signal=INT make "$@" >make.log 2>&1 3>&- &
    MAKE_PID=$!
    set +m
}

start_make() {
    launch_make "$@"
    eventually has_checkpoint
}

group_is_gone() { ! pgrep -g "$MAKE_PID" -r R,S,D; }

stop_make() { if [[ -n ${MAKE_PID:-} ]]; then kill -KILL -- "-$MAKE_PID" 2>/dev/null || true; fi; }

# The cached table must be what its recorded command prints when run in one go.
table_matches_its_command() {
    local record
    for record in data/quick/*-*.json; do
        PATH=$PWD/build/bin:$PATH sh -c "$(jq -r .command "$record")" 2>/dev/null |
            cmp - "${record%.json}.tsv" || return
    done
}
