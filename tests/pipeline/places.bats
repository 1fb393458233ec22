#!/usr/bin/env bats
# Other locales, clones, tarballs, makes and prefixes. Every path here has spaces and an apostrophe.
load helpers

setup() { enter_tiny_project; }

commit_everything() {
    git init -q
    git add -A
    git -c user.name=test -c user.email=test@example.org commit -qm test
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

@test "too old a make, a wrong setting and a missing package are named" {
    run -2 make tiny MAKE_VERSION=3.81
    says 'GNU Make 4.2 or later'
    run -2 make tiny SCALE=quik
    says 'expected paper or quick'
    run -2 make tiny FRESH=ja
    says 'expected 1 or 0'
    echo 'plots some-package no-such-command' >>env/packages.txt
    run -2 make tiny
    says 'Missing Debian packages: some-package'
}

@test "install honours DESTDIR, CC and CFLAGS, and unoptimised programs give the same bytes" {
    printf '#!/bin/sh\necho "$@" >>"%s/calls"\nexec cc "$@"\n' "$BATS_TEST_TMPDIR" >"$BATS_TEST_TMPDIR/my-cc"
    chmod +x "$BATS_TEST_TMPDIR/my-cc"
    make install DESTDIR="$PWD/../stage" PREFIX="/opt/o'clock" CC="$BATS_TEST_TMPDIR/my-cc" CFLAGS=-O0
    grep -q -- '-O0.*c/roughness.c' "$BATS_TEST_TMPDIR/calls"
    cd ..
    rm -r "it's a project"
    local flags=(--L 16 --beta 1 --eps 0.6 --arith double)
    "stage/opt/o'clock/bin/tsaw-roughness" "${flags[@]}" | cmp - <("$BIN/tsaw-roughness" "${flags[@]}")
}
