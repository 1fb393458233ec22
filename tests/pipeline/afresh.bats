#!/usr/bin/env bats
# Every figure, the claims and the article, from an empty cache.
load helpers

@test "quick scale draws every figure and a labelled article from new simulations" {
    enter_whole_project
    run -0 make figures paper SCALE=quick
    says 'Simulating'
    pdftotext -l 1 paper/out/paper.pdf - | grep -q 'QUICK SCALE'
    grep -q 'QUICK SCALE' paper/out/paper.html
    local name
    for name in $(list_figures); do
        pdftotext "figures/out/quick/$name.pdf" - | grep -q 'quick scale'
    done
    [[ -s figures/out/quick/contact-sheet.png ]]
}
