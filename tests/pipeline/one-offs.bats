#!/usr/bin/env bats
# SET, SEED and drafts.
load helpers

setup() { enter_tiny_project; }

@test "a one-off has labels that follow, and changes no other output or table" {
    edit_spec '.series.curves.label = "tiny, β = 1"'
    simulates 3 tiny
    find data/quick figures -type f -exec sha256sum {} + >../sums
    simulates 3 tiny SET='L=14 beta=2'
    says 'figures/out/quick/L-14_beta-2/tiny.{pdf,svg,png}'
    never_says 'the flags give'
    run -0 pdftotext figures/out/quick/L-14_beta-2/tiny.pdf -
    says 'tiny, β = 2, L = 14'
    says 'one-off: L=14 beta=2'
    never_says 'β = 1'
    simulates 0 tiny SET='beta=2 L=14'
    simulates 0 tiny SET=beta=1
    simulates 3 tiny SET=beta=1 FRESH=1
    run -0 make audit-tiny SET=beta=3
    says "To simulate: make tiny SCALE=quick SET='beta=3'"
    [[ $(find data/quick -type f | wc -l) == $(grep -c ' data/quick' ../sums) ]]
    sha256sum --check --quiet ../sums
}

@test "a new value joins the nearest run, in the programs that have its flag" {
    edit_spec '.series.curves.flags.runs = [{eps: 0.7, "h-max": 500}, {eps: 0.8, "h-max": 300}]
        | .series.short = {program: "displacement", flags: {steps: 8, replicas: 4}}'
    simulates 4 tiny SET='curves.eps=0.72,0.78,0.9 steps=16'
    local expected='eps 0.72 .*h-max 500|eps 0.(78|9) .*h-max 300|eps 0 .*steps 16'
    [[ $(jq -r .command data/one-off/*.json | grep -cE "$expected") == 4 ]]
}

@test "a flag that only follows ε is set in every run, and none vanishes" {
    edit_spec '.series.curves.flags |= del(.eps)
        + {runs: [{eps: 0.7, "h-max": 500, L: 14}, {eps: 0.8, "h-max": 300}]}'
    simulates 2 tiny SET=h-max=450
    simulates 2 tiny SET=L=16
}

@test "a one-off that no longer suits a fit says so, and draws the curves" {
    edit_spec '.claims.low = {says: "γ is small", expect: "< 9", fit: "onset", quantity: "gamma"}'
    edit_spec '.fits.third = {program: "mean", series: "curves", run: 3, flags: {y: "sigma"}}'
    simulates 1 tiny SET=eps=0.3
    says 'fit onset: NO RESULT'
    says 'fit third: NO RESULT: SET has removed the run'
    pdftotext figures/out/quick/eps-0.3/tiny.pdf - | grep -q 'no collapse'
    run -0 make audit-low SET=eps=0.3
    says 'inconclusive'
}

@test "SEED gives every run a new seed, and keeps together the runs that shared one" {
    echo '{"title": "None", "series": {"a": {"from": "tiny/curves"}}}' >paper/claims/spec.json
    edit_spec '.series.shared = {program: "roughness", flags: {L: 8, eps: [0, 0.1], seed: 5}}'
    simulates 5 claims
    cp data/quick/claims.json before.json
    simulates 5 claims SEED=7
    says 'as a one-off with SEED=7'
    simulates 5 claims SEED=8
    [[ $(jq -r .seed data/{quick,one-off}/rough*.json | sort -u | wc -l) == 12 ]]
    [[ -s figures/out/quick/SEED-7/claims.json ]]
    cmp data/quick/claims.json before.json
}

@test "a wrong one-off is refused before anything is simulated" {
    local setting message
    while IFS='|' read -r setting message; do
        run -2 make tiny "$setting"
        says "$message"
        never_says simulating
    done <<'END'
SET=beta|expected flag=value
SET=--beta=2|without dashes
SET=beta=1 beta=2|beta twice
SET=bta=2|did you mean --beta?
SET=beta=-1|with SET='beta=-1': tsaw-roughness: --beta '-1'
SET=beta=1,|--beta ''
SET=beta=$(touch${IFS}hacked)|--beta
SET=threads=2|make sets the flag threads
SET=curve.L=9|there is no series curve
SET=diffusion=2|needs --variant diffusing
SEED=0|a whole number from 1
SEED=seven|a whole number from 1
WIDTH=wide|expected column or page
PARTS=2|needs EXECUTOR=slurm
END
    run -2 make paper SEED=1
    says 'cannot go with make paper'
    [[ ! -e hacked ]]
}

@test "a draft is drawn only when it is named, and keeps its tables" {
    echo '{"title": "None", "series": {"a": {"from": "tiny/curves"}}}' >paper/claims/spec.json
    cp -r figures/tiny figures/scratch
    jq '.draft = true | .series.curves.flags.L = 13
        | .claims.low = {says: "γ is small", expect: "< 9", fit: "onset", quantity: "gamma"}' \
        figures/tiny/spec.json | iconv -f UTF-8 -t UTF-16 >figures/scratch/spec.json
    simulates 3 all
    never_says 'low '
    [[ ! -e figures/out/quick/scratch.pdf ]]
    simulates 3 scratch
    run -0 make prune
    says 'Everything in data/quick is in use'
    rm paper/sections/* figures/tiny/text.md
    printf '%s\n' '% An article' '' '{{figures new}}' >paper/sections/1.md
    echo '{"draft": true, broken' >figures/scratch/spec.json
    echo '{{no such form}}' >figures/scratch/text.md
    make paper/out/paper.html
    grep -q figure-tiny paper/out/paper.html
    run -1 grep figure-scratch paper/out/paper.html
}
