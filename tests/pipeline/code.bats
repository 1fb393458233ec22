#!/usr/bin/env bats
# After an edit to the C, no result may pass for that of the code if it is not.
load helpers

setup() {
    enter_tiny_project
    keep_only_programs roughness collapse lagged threshold displacement
}

# It acts after 100 L² steps, which no probe reaches.
change_the_model_late() {
    edit c/engine/step.c 's|^    walk_deposit(walk);|&\
    if (walk->time > 100 * lattice_sites(\&walk->model->lattice)) walk_deposit(walk);|'
}

change_sigma_if() { edit c/roughness.c "s/(height_variance(walk) - \*mean)/($1) + &/"; }

@test "a late change to the model rules every kernel, by hand and under make" {
    simulates 3 tiny
    local flags=(--L 12 --beta 1 --eps 0.7 --h-max 400) kernel
    build/bin/tsaw-roughness "${flags[@]}" >before 2>messages
    [[ ! -s messages ]]
    change_the_model_late
    simulates 3 tiny
    [[ $(grep -c 'slow reference step' <<<"$output") == 1 ]]
    table_matches_its_command

    build/bin/tsaw-roughness "${flags[@]}" --kernel reference >expected
    run -1 cmp -s before expected
    for kernel in auto scalar; do
        build/bin/tsaw-roughness "${flags[@]}" --kernel $kernel 2>messages | cmp - expected
        [[ $(grep -c 'using the slow reference step' messages) == 1 ]]
    done
    build/bin/tsaw-roughness --plan | cmp - <("$BIN/tsaw-roughness" --plan --kernel reference)
    run -2 make vouch
    says 'make trust-kernels first'
}

@test "the kernels are trusted again only if they give the walks of the edited code" {
    cp -r "$ROOT/tests"/{unit.mk,trust-kernels.sh} tests/
    mkdir tests/unit
    cp "$ROOT"/tests/unit/{support.[ch],kernels.c} tests/unit/
    cp c/engine/step.c step.c
    edit c/engine/step.c 's/-walk->model->beta \* excess/2 * &/'
    run -2 make trust-kernels
    says 'they stay unused'
    cmp c/kernel/trusted.txt "$ROOT/c/kernel/trusted.txt"

    sed 's/excess/surplus/g' step.c >c/engine/step.c
    make programs
    build/bin/tsaw-roughness --plan | grep -x 'kernel.reference'
    make trust-kernels
    make programs
    build/bin/tsaw-roughness --plan | grep -x 'kernel.auto'
}

@test "an edit that shows only at the real L, or in later replicas, reruns even a costly job" {
    edit_spec '.series.curves.flags += {L: 40, eps: 0.7, replicas: 12}'
    simulates 1 tiny
    local condition
    for condition in 'walk->landscape.side > 32' 'walk->stream.replica > 8'; do
        make_jobs_costly
        change_sigma_if "$condition"
        simulates 1 tiny
        says 'a change in the code alters its results'
    done
}

@test "an edit that no probe sees marks a costly table, and verify's refutation is remembered" {
    simulates 3 tiny
    make_jobs_costly
    cp c/roughness.c original.c
    change_sigma_if 'walk->time > 50000'
    local goal
    for goal in tiny tiny figures/out/quick/tiny.pdf audit-tiny; do
        simulates 0 $goal
        says '3 of 3 tables of tiny predate the code: c/roughness.c changed'
        says 'make verify-tiny SCALE=quick settles it'
    done
    run -2 make verify-tiny
    says FAILED
    make clean
    borrow_build
    run -0 make audit-tiny
    says 'TO BE SIMULATED: verify found'

    cp c/roughness.c edited.c
    cp original.c c/roughness.c
    run -0 make audit-tiny
    says 'All is current'
    cp edited.c c/roughness.c
    simulates 3 tiny
    table_matches_its_command
    simulates 0 tiny
    never_says predate
}

@test "verify clears the mark, and code that a job does not use sets none" {
    simulates 3 tiny
    make_jobs_costly
    sha256sum data/quick/*.{tsv,json} >sums
    echo 'int unused_here;' | tee -a c/measure/lags.c >>c/analysis/line.c
    edit c/analysis/line.c 's/unused_here/unused_there/'
    simulates 0 tiny
    never_says predate
    echo 'int unused_too;' >>c/measure/variance.c
    run -0 make status
    says PREDATES
    make verify-tiny
    run -0 make tiny audit-tiny
    never_says predate
    says 'current: repeated in full'
    sha256sum --check --quiet sums
}

@test "vouch repeats cheap jobs in full and the start of costly ones, and the audit says which" {
    edit_spec '.series.curves.flags.eps = [0.7, 0.75]'
    simulates 2 tiny
    make_jobs_costly
    edit_spec '.series.curves.flags.eps += [0.8]'
    simulates 1 tiny
    echo 'int unused_here;' >>c/measure/variance.c
    run -0 make vouch
    run -0 make audit-tiny
    [[ $(grep -c 'current: only its start repeated' <<<"$output") == 2 ]]
    says 'eps=0.8   current: repeated in full'

    change_sigma_if 'walk->time > 50000'
    run -2 make vouch
    run -0 make audit-tiny
    says '2 of 3 tables of tiny predate the code'
}

@test "a table, a record and a ledger of format 1 are marked, and verify clears them" {
    local fixtures=$ROOT/tests/fixtures table
    table=data/quick/$(jq -r .table "$fixtures/format-1.record.json")
    cp "$fixtures/format-1.spec.json" figures/tiny/spec.json
    install -D "$fixtures/format-1.tsv" "$table"
    cp "$fixtures/format-1.record.json" "${table%.tsv}.json"
    simulates 0 simulate WANTED=tiny audit-tiny
    says 'PREDATES THE CODE'
    make verify-tiny
    run -0 make audit-tiny
    says 'All is current'

    # Its probes must stay those of today's programs.
    cp "$fixtures/format-1.checks.jsonl" data/quick/checks.jsonl
    echo 'int unused_here;' >>c/lagged.c
    run -0 make audit-tiny
    says 'PREDATES THE CODE: repeated in full'
    echo '{"format": 2, "code": "x"}' >>data/quick/checks.jsonl
    run -2 make audit-tiny
    says 'newer format'
}

@test "fingerprints ignore comments and layout, and nothing else" {
    tokens() {
        mkdir -p tokens
        printf '%b\n' "$1" >text.c
        awk -v folder=tokens -f c/pipeline/tokens.awk text.c && cat tokens/text.c
    }
    [[ $(tokens 'a = b/*\n*/+c; // "\r\n#define F(x) \\\n x') == \
        "$(tokens 'a=b\n+ c;\n# define F(x) x')" ]]
    local one other
    while IFS='|' read -r one other; do
        [[ $(tokens "$one") != "$(tokens "$other")" ]]
    done <<'END'
a - -b|a --b
"a  b"|"a b"
"/* a */"|"/* b */"
'"' + 1 /* " */|'"' + 2 /* " */
#define F(x) x|#define F (x) x
#define A\nb|#define A b
END
}

@test "the lattice that c/README.md adds needs nothing else" {
    sed -n '/^```c$/,/^```$/{/^```/!p}' "$ROOT/c/README.md" >entry
    edit c/model/crystal.c '/\.shifts = /r entry'
    make programs
    build/bin/tsaw-threshold --lattice bcc | grep -qx $'0.5\t-1\tnan\tnan\t2'
    # At β = ∞ the second step goes anywhere but back, so R² is 2 + 2/7.
    build/bin/tsaw-displacement --lattice bcc --steps 2 --replicas 20000 |
        awk '$1 == 2 { found = ($2 - 16 / 7)^2 < (4.5 * $3)^2 } END { exit !found }'
}
