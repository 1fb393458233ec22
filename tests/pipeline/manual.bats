#!/usr/bin/env bats
# The manual says what is so.
load helpers

@test "the commands of the tutorial and the reference work, and touch no other file" {
    enter_project fig3 fig4 walk
    find . -type f ! -path './build/*' ! -name .compiled -exec sha256sum {} + >../sums
    cp -r "$ROOT/data/paper" data/
    sed -n '/^```sh$/,/^```$/{/^```/!p}' "$ROOT"/figures/{tutorial/,}README.md >../commands
    run -0 env -u SCALE bash -e ../commands
    says 'fig4 at paper scale'
    [[ -s figures/out/quick/beta-2/fig4.pdf ]]
    says $'\n0.64\t'
    says 'cross-gamma at quick scale: reproduced'
    pdftotext figures/out/quick/mine.pdf - | grep -q 'assumed: γ = 1.2'
    pdftotext figures/out/quick/mine.pdf - | grep -q 'ε − 0.64'
    pdftotext figures/out/quick/peaks.pdf - | grep -q 'ε = 0.7'
    says 'only replicas 17 to 32'
    says 'your own figures/mine/points.csv, 3 rows'
    pdftotext figures/out/quick/beta-2/mine.pdf - | grep -q 'cross, β = 2'
    pdftotext figures/out/quick/column/mine.pdf - | grep -q 'made-up points'
    pdftotext figures/out/quick/loss-0.01_variant-evaporating/mine.pdf - |
        grep -q 'cross, evaporating'
    grep -qx 'a,made-up points,100,1.5,0.2' figures/out/quick/mine.csv
    says 'read figures/mine/network.txt: 99 sites and 110 edges'
    [[ -s figures/out/quick/SEED-7/mine.pdf ]]
    make walk
    (($(wc -c <figures/out/quick/walk.gif) < 2000000))
    sha256sum --check --quiet ../sums
}

@test "the second tutorial leads from a new study to its bundle for arXiv" {
    enter_project
    sed -n '/^```sh$/,/^```$/{/^```/!p}' paper/tutorial/README.md >../commands
    edit ../commands 's/^cd .*/& \&\& borrow_build/'
    export -f borrow_build && export ROOT
    run -0 bash -e ../commands
    says 'fit delay for ε = 0.7: a = '
    says 'expected > 0: reproduced'
    says 'anc/c/variants/evaporating.c'
    says $'anc/limit.csv\nanc/phases.csv\nfigures/column/phases.pdf\nfigures/limit.pdf'
    pdftotext -raw ../evaporation/paper/out/paper.pdf - | tr '\n' ' ' |
        grep -E 'with a = 0\.[23][0-9]*\([0-9]+\)'
}

@test "the tour's examples of a plan, a state and results have only keys that those files have" {
    local kind
    enter_project fig4
    cp -r "$ROOT/data/paper" data/
    make_jobs_costly paper
    simulates 0 fig4 SCALE=paper
    for kind in plans states results; do
        sed -n "\\|^// build/paper/$kind/|,/^\`/{/^\`/d; s|//.*||p; t; p}" \
            figures/pipeline/README.md >example
        jq -e --slurpfile real "build/paper/$kind/fig4.json" \
            '[paths] | length > 5 and all(. as $path | $real[0] | getpath($path) != null)' example
    done
}

@test "every link in the manual leads to a file, and to a heading in it" {
    local page link path count=0
    while IFS=: read -r page link; do
        path=${page%/*}/${link%%#*}
        [[ $link != '#'* ]] || path=$page
        echo "$page: $link"
        [[ -e $path ]]
        [[ $link != *'#'* ]] || sed -n 's/^##* //p' "$path" | tr -d ".'" | tr 'A-Z ' 'a-z-' |
            grep -qxF "${link#*#}"
        count=$((count + 1))
    done < <(grep -oE '\]\([^):]*\)`?' "$ROOT"/{,*/,{c,figures,paper}/*/}README.md |
        sed '/`$/d; s/](\(.*\))$/\1/') # one that ends in a backquote is an example
    ((count > 50))
}
