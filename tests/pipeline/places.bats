#!/usr/bin/env bats
# Other locales, clones, tarballs, makes and prefixes. Every path here has spaces and an apostrophe.
load helpers

setup() { enter_tiny_project; }
teardown() { stop_make; }

commit_everything() {
    [[ -e .git ]] || git init -q
    git add -A
    in_git commit -qm test
}

@test "a decimal-comma locale changes no byte" {
    simulates 3 tiny
    sha256sum data/quick/*.tsv figures/out/quick/tiny.{pdf,svg,png} >sums
    mkdir "$BATS_TEST_TMPDIR/locales"
    localedef -i de_DE -f UTF-8 "$BATS_TEST_TMPDIR/locales/de_DE.UTF-8"
    export LOCPATH=$BATS_TEST_TMPDIR/locales LC_ALL=de_DE.UTF-8
    [[ $(env printf %.1f 1) == 1,0 ]]
    simulates 3 tiny FRESH=1
    sha256sum --check sums
    table_matches_its_command
}

@test "a shallow clone and the tarball draw from committed data, and know their commit" {
    export SCALE=paper
    simulates 3 tiny
    commit_everything
    local commit place
    commit=$(git rev-parse HEAD)
    git clone -q --depth 1 "file://$PWD" ../clone
    make dist
    tar -xf build/tsaw.tar.gz -C ..
    [[ ! -e ../tsaw/.git ]]
    for place in clone tsaw; do
        cd "../$place"
        borrow_build
        simulates 0 tiny
        simulates 3 tiny FRESH=1
        [[ $(jq -r .commit data/paper/*.json | sort -u) == "$commit" ]]
    done
}

@test "a wrong setting is named" {
    run -2 make tiny SCALE=quik
    says 'expected paper or quick'
    run -2 make tiny FRESH=ja
    says 'expected 1 or 0'
}

@test "clean goes first, install honours DESTDIR, CC and CFLAGS, and -O0 gives the same bytes" {
    local compiler=$BATS_TEST_TMPDIR/my-cc
    printf '#!/bin/sh\necho "$@" >>"%s/calls"\nexec cc "$@"\n' "$BATS_TEST_TMPDIR" >"$compiler"
    chmod +x "$compiler"
    simulates 3 tiny
    cp figures/out/quick/tiny.png before.png
    touch figures/out/left-over
    simulates 0 clean tiny install DESTDIR="$PWD/../stage" PREFIX="/opt/o'clock" \
        CC="$compiler" CFLAGS=-O0
    cmp before.png figures/out/quick/tiny.png
    [[ ! -e figures/out/left-over ]]
    grep -q -- '-O0.*/roughness.c' "$BATS_TEST_TMPDIR/calls"
    cd ..
    rm -r "it's a project"
    local flags=(--L 16 --beta 1 --eps 0.6 --arith double)
    "stage/opt/o'clock/bin/tsaw-roughness" "${flags[@]}" |
        cmp - <("$BIN/tsaw-roughness" "${flags[@]}")
}

@test "variables of other programs do not reach the pipeline" {
    local name
    for name in QUEUE RUN DATA OUT WORK CODE SCRATCH BUILD WANTED FITS NAMED CLAIMS NEEDED \
        FIGURES TARGET_FLAGS TEXT CDPATH GNUTERM GNUPLOT_LIB TSAW_RUN TSAW_DRY_RUN; do
        export "$name=all.q"
    done
    export OMP_NUM_THREADS='' THREADS='' FRESH='' EXECUTOR=''
    simulates 3 tiny
    edit c/measure/variance.c 's|return variance / (unit|return 2 * variance / (unit|'
    simulates 3 tiny
    table_matches_its_command
    [[ ! -e all.q ]]
}

@test "OpenMP's variables neither add jobs nor pin them to one core" {
    run -0 env OMP_NUM_THREADS=4096 make -n tiny
    says "on $(env -u OMP_NUM_THREADS -u OMP_THREAD_LIMIT nproc) core"
    make_tiny_slow
    OMP_PROC_BIND=true GOMP_CPU_AFFINITY=0 start_make tiny THREADS=1
    local job
    job=$(pgrep -g "$MAKE_PID" -x tsaw-roughness)
    [[ $(grep Cpus_allowed: "/proc/$job/status") == "$(grep Cpus_allowed: /proc/self/status)" ]]
}

@test "a make of another name never calls the make on the path" {
    mkdir ../bin
    ln -s "$(command -v make)" ../bin/gmake
    printf '#!/bin/sh\nexit 9\n' | install /dev/stdin ../bin/make
    echo '/* a remark */' >>"$ROUGHNESS"
    PATH=$PWD/../bin:$PATH gmake tiny figures/out/paper/tiny.svg
}

@test "two branches that made the same tables merge, and go on" {
    export SCALE=paper
    commit_everything
    local branch
    for branch in one other; do
        git checkout -q -b "$branch" "$(git rev-list --max-parents=0 HEAD)"
        simulates 3 tiny
        make verify-tiny
        commit_everything
    done
    in_git merge one
    simulates 0 tiny
    run -0 make audit-tiny verify
    says 'All 3 tables are current'

    sed -i '1i <<<<<<< HEAD' data/paper/*-*.json
    run -2 make tiny
    says 'merge conflict'
}

@test "a copy without run bits works" {
    find . -type f -exec chmod a-x {} +
    simulates 3 tiny
}

@test "a read-only project is audited, and otherwise says what to do" {
    simulates 3 tiny
    local place reader=()
    place=$(mktemp -d /tmp/tsaw-read-only.XXXXXX)
    cp -a . "$place"
    chmod -R a+rX,a-w "$place"
    ((EUID != 0)) || reader=(setpriv --reuid=65534 --regid=65534 --clear-groups)
    run "${reader[@]}" env -C "$place" make audit-tiny
    local audit=$output
    run "${reader[@]}" env -C "$place" make tiny FRESH=1
    chmod -R u+w "$place" && rm -r "$place"
    says 'read-only to you. Work in a copy'
    output=$audit says 'All 3 tables are current'
}
