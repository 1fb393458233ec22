#!/usr/bin/env bats
# A second parameter, from SET or from the spec: runs of different models are never pooled.
load helpers

setup() {
    enter_tiny_project
    edit_spec '.series.curves.label = "tiny, β = 1"
        | .claims.low = {says: "γ is small", expect: "< 9", fit: "onset", quantity: "gamma"}'
}

numbers_of() { grep -v '^#' "$1"; }

@test "SET makes a fit for each value, which is that of the value alone" {
    simulates 6 tiny audit-tiny SET=beta=1,2
    says 'fit onset for β = 1: gamma = '
    says 'fit onset for β = 2: gamma = '
    says 'claim low: inconclusive, as there is a fit for each β'
    local out=(figures/out/quick/beta-1-2_*) beta
    for beta in 1 2; do
        simulates 0 tiny SET=beta=$beta
        cmp <(numbers_of "${out[0]}/fits/tiny-onset.$beta.tsv") \
            <(numbers_of "figures/out/quick/beta-$beta/fits/tiny-onset.tsv")
    done
    [[ $(grep '^a,' "${out[0]}/tiny.csv" | cut -d '"' -f 2 | sort -u | wc -l) == 6 ]]
    grep -q '^b,"ε = 0.75, β = 2",' "${out[0]}/tiny.csv"
    grep -q stroke-dasharray "${out[0]}/tiny.svg"
    run -0 pdftotext "${out[0]}/tiny.pdf" -
    says 'tiny, β = 1, 2'
    says 'β = 2: γ = '
    run -0 make audit-low SET=beta=1,2
    says 'fit onset for β = 2'
}

@test "so does a spec, for sizes and models, but not for a flag that only follows ε" {
    edit_spec '.series.curves.flags += {L: [12, 14], deposit: ["nn", "nnn"]}'
    run -0 make tiny audit-tiny
    [[ $(grep -c '^  fit onset for deposit = nnn\?, L = 1[24]: gamma' <<<"$output") == 4 ]]
    pdftotext figures/out/quick/tiny.pdf - | grep -q 'ε − εc'

    edit_spec '.series.curves.flags |= del(.deposit, .eps, .L)
        + {runs: [{eps: 0.7, L: 16, "h-max": 500}, {eps: 0.75, L: 14}, {eps: 0.8, L: 12}]}'
    run -0 make tiny audit-tiny
    says 'Deleted figures/out/quick/fits/tiny-onset.4.tsv'
    says 'expected < 9: reproduced'
}

@test "a fit keeps the flag that it names, and a chosen run and a comparison follow the sweep" {
    draw_tiny_without_fit
    edit_spec 'del(.claims) | .series.curves.flags += {eps: 0.3, L: [8, 10, 12], "h-max": 64}
        | {program: "mean", series: "curves", flags: {x: "h", y: "sigma", from: 16}} as $mean
        | .fits = {
            line: {program: "fit", series: "curves",
                   flags: {x: "L", y: "sigma", where: "h", from: 16, average: true}},
            small: ($mean + {run: 1}), large: ($mean + {run: -1}),
            both: {program: "compare", fits: ["large", "small"], flags: {quantity: "mean"}}}'
    make tiny SET=beta=1,2
    make audit-tiny SET=beta=1,2 JSON=1 | jq -e '(.curves | INDEX(.table)) as $curves
        | .fits | INDEX(.name)
        | map_values([.command / " " | .[] | $curves[.].summary // select(test("fits/"))[-11:]])
        | .["line.2"] == ([8, 10, 12] | map("roughness L=\(.) beta=2 eps=0.3"))
          and .["large.2"] == ["roughness L=12 beta=2 eps=0.3"]
          and .["both.2"] == ["large.2.tsv", "small.2.tsv"]'
}

@test "a plot of one's own names its curves by all that varies, or is refused" {
    local plot="call 'panels.gp' 1 1; plot for [i = 1:runs('curves')] table('curves', i) using 1:2"
    echo "$plot title setting('curves', i, 'eps')" >figures/tiny/plot.gp
    make tiny SET=beta=1,2
    grep -q '^a,"ε = 0.7, β = 2",' figures/out/quick/beta-1-2_*/tiny.csv
    echo "$plot" >figures/tiny/plot.gp
    make tiny
    run -2 make tiny SET=beta=1,2
    says 'cannot tell apart the values that SET gives to the series curves'
    echo "print fitted('onset', 'gamma')" >>figures/tiny/plot.gp
    run -2 make tiny SET=beta=1,2
    says 'there is one for each β. Draw one value at a time'
}

@test "a collapse leaves out the runs below the threshold, and those that its --only excludes" {
    local fit=figures/out/quick/fits/tiny-onset.tsv
    make tiny
    numbers_of $fit >alone
    edit_spec '.series.curves.flags.eps += [0.4, 0.5]'
    simulates 2 tiny
    says 'is left out: eps = 0.4 is not above eps_c = 0.5'
    numbers_of $fit | cmp - alone
    [[ $(cut -d , -f 1,2 figures/out/quick/tiny.csv | uniq | grep -c '^[ab],ε') == 8 ]]
    edit_spec '.series.curves.flags.eps += [0.9] | .fits.onset.flags.only = "eps=0.7:0.8"'
    simulates 1 tiny
    never_says 'left out'
    numbers_of $fit | cmp - alone
}
