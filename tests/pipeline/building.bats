#!/usr/bin/env bats
# Which programs are built, and which code a table depends on. code.bats has the cache's rule.
load helpers

setup() { enter_tiny_project; }

# Usage: states MAKE-ARGUMENT…. Prints that of each series' first table.
states() {
    make audit-tiny JSON=1 "$@" |
        jq -r '[.curves | group_by(.series)[] | first | "\(.series):\(.current)"] | join(" ")'
}

# Beside the plain runs, `tiny` gets one of a variant that takes LOSS from the compiler.
add_lossy_variant() {
    cat >c/variants/lossy.c <<END
#include "engine/variant.h"
${1:-}
#ifndef LOSS
#define LOSS 0.01
#endif
static void lose(Walk *walk) { variant_add(walk, walk->site, -LOSS); }
const Variant VARIANT = {.between_steps = lose};
END
    edit_spec '.series.lossy = (.series.curves | .flags += {variant: "lossy", eps: 0.7})'
}

@test "a figure builds only its own programs, whatever else is unfinished" {
    rm -r build/bin build/built
    echo 'int main(void) { half' | tee c/mine.c >'c/mine copy.c'
    mkdir c/helpers
    echo 'void half(' >c/helpers/half.c
    printf '#include "engine/variant.h"\nconst Variant VARIANT = {half};\n' >c/variants/half.c
    simulates 3 tiny
    [[ $(echo build/bin/*) == 'build/bin/tsaw-collapse build/bin/tsaw-roughness' ]]
    run -2 make build/bin/tsaw-mine
    says 'c/mine.c:1'
    rm -r c/mine*.c c/helpers
    run -2 make tiny SET=variant=half
    says 'c/variants/half.c:2'
    run -2 make programs
    says 'c/variants/half.c cannot be built'
    simulates 3 tiny SET=variant=diffusing
}

@test "a user's program may have helpers without a header, and a file that it includes" {
    mkdir c/helpers
    echo 'int answer(void) { return 41; }' >c/helpers/answer.c
    echo 'int one(void) { return 1; }' >c/helpers/one.c
    echo 'int main(void) { return 0; }' >c/helpers/backup.c
    printf '#include "helpers/one.c"\nint answer(void);\nint main(void) {%s}\n' \
        'return answer() + one();' >c/mine.c
    make build/bin/tsaw-mine
    run -42 build/bin/tsaw-mine
    edit c/helpers/answer.c s/41/6/
    make build/bin/tsaw-mine
    run -7 build/bin/tsaw-mine
}

@test "an edit to a reader or a variant marks only the jobs that can reach it" {
    printf '1 2\n2 3\n3 4\n4 5\n5 1\n' >figures/tiny/pentagon
    printf '1 5 3\n2 0 9\n4 4 1\n' >figures/tiny/heights
    add_lossy_variant
    edit_spec '(.series.curves | .flags.eps = 0.7) as $one | .series += {
        network: ($one | .flags |= del(.L) + {graph: "pentagon"}),
        started: ($one | .flags += {L: 3, start: "heights"})}'
    simulates 6 tiny
    # As if the tables came from a machine with another compiler.
    sed -i -E 's/"machine_code":"[^"]+"/"machine_code":"other"/' data/quick/*.json
    rm data/.compiled
    echo 'int added(void) { return 1; }' >>c/edge_lists/edge_list.c
    [[ $(states) == 'curves:true lossy:true network:false started:true' ]]
    echo 'int added_too(void) { return 1; }' >>c/text/read_table.c
    [[ $(states) == 'curves:true lossy:true network:false started:false' ]]
    edit c/variants/lossy.c s/0.01/0.02/
    [[ $(states) == 'curves:true lossy:false network:false started:false' ]]
}

@test "a macro counts as code where it is used, however it reaches the compiler" {
    export CFLAGS=-O0 # it compiles faster
    add_lossy_variant
    simulates 4 tiny
    [[ $(states CPPFLAGS=-DLOSS=0.05) == 'curves:true lossy:false' ]]
    simulates 1 tiny CPPFLAGS=-DLOSS=0.05
    says 'the new table differs'
    printf '#!/bin/sh\nexec cc -DLOSS=0.07 "$@"\n' | install /dev/stdin "$BATS_TEST_TMPDIR/my-cc"
    [[ $(states CC="$BATS_TEST_TMPDIR/my-cc") == 'curves:true lossy:false' ]]
    simulates 1 tiny
    table_matches_its_command
}

@test "so do a header outside the project, and a flag that changes the arithmetic" {
    export CFLAGS=-O0 C_INCLUDE_PATH=$BATS_TEST_TMPDIR
    echo '#define LOSS 0.03' >../loss.h
    add_lossy_variant '#include <loss.h>'
    simulates 4 tiny
    touch -r ../loss.h old-time
    edit ../loss.h s/0.03/0.04/
    touch -r old-time ../loss.h
    simulates 1 tiny
    table_matches_its_command
    [[ $(states CFLAGS='-O0 -fsingle-precision-constant') == *lossy:false ]]
}

@test "a new flag that renames the cached jobs is named, with the remedy" {
    simulates 3 tiny
    edit "$ROUGHNESS" 's/^    Rows rows;/& uint64_t extra = 0;/
        s/batches_option(&batches)/&, {"extra", "1", "unused", .count = \&extra, .max = 9}/'
    run -0 make -n tiny
    says 'has a new flag --extra'
    says SHOWN_IF_CHANGED
    edit "$ROUGHNESS" 's/\.max = 9/&, .showing = SHOWN_IF_CHANGED/'
    make_jobs_costly
    simulates 0 tiny
    run -0 make -n tiny SET=smooth=2
    never_says 'new flag'
}

@test "a spot check that cannot run says so, and refutes nothing" {
    edit_spec 'del(.fits)
        | .series.curves.flags += {L: 8192, eps: 0.7, "h-max": 0.001, replicas: 1}'
    simulates 1 simulate WANTED=tiny
    make_jobs_costly
    change_the_code_harmlessly
    make build/bin/tsaw-roughness
    run -0 bash -c 'ulimit -v 200000 && make simulate WANTED=tiny'
    says 'For 1 of them a spot check could not run'
    says 'It failed: tsaw-roughness: '
    never_says simulating
    simulates 0 simulate WANTED=tiny
    says 'Spot checks show no change'
}

@test "a kernel that was not tested is not trusted, and the others still are" {
    [[ $(uname -m) == x86_64 ]] || skip 'it edits the kernels of x86-64'
    local before
    before=$(grep '^avx512' c/kernel/trusted.txt)
    edit c/kernel/simd_avx512.h '$aint untested(void);\nint untested(void) { return 1; }'
    make build/bin/tsaw-roughness CFLAGS=-O0
    grep -q "TRUSTED_KERNELS='\"avx2 scalar\"'" build/main/obj/configuration
    if grep -qw avx512bw /proc/cpuinfo; then
        run -0 build/bin/tsaw-roughness --L 8
        says 'using the avx2 kernel'
    fi
    bash "$ROOT/tests/trust.sh" build/main scalar avx2
    grep -qxF "$before" c/kernel/trusted.txt
    make build/bin/tsaw-roughness CFLAGS=-O0
    grep -q "TRUSTED_KERNELS='\"avx2 scalar\"'" build/main/obj/configuration
}
