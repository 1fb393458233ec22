#!/usr/bin/env bats
# A study's manuscript in LaTeX, and its bundle for arXiv.
load helpers

setup() {
    enter_tiny_project
    make new-study DIR="$BATS_TEST_TMPDIR/Ann's sequel"
    cd "$BATS_TEST_TMPDIR/Ann's sequel" || return
    borrow_build
}

add_text() { TEXT=$1 awk '/^.bibliography\{/ { print ENVIRON["TEXT"] } 1' paper/paper.tex >edited &&
    mv edited paper/paper.tex; }

read_pdf() { output=$(pdftotext -raw "${1:-paper/out/paper.pdf}" - | tr '\n' ' '); }

@test "the first manuscript compiles, also with REVTeX, and has the numbers of the Markdown" {
    local level
    simulates 3 paper
    mkdir paper/sections && mv paper/paper.tex .
    printf '%s\n' --- 'title: Mine' --- 'It is {{fit example level mean}}.' >paper/sections/1.md
    simulates 0 paper
    grep -q 'id="audit-stays-smooth"' paper/out/paper.html
    read_pdf
    level=$(grep -oP 'It is \K[0-9.()]+\)' <<<"$output")

    rm -r paper/sections && mv paper.tex paper/
    edit paper/paper.tex 's/^.documentclass.*/\\documentclass[aps,pre,twocolumn]{revtex4-2}/
                          s/{unsrt}/{apsrev4-2}/'
    # shellcheck disable=SC2016 # it is TeX
    add_text 'From $\tsaw{span example curves eps}$.'
    add_text 'It is \tsaw{verdict stays-smooth}, as expected: \tsaw{paper stays-smooth}.'
    simulates 0 paper
    read_pdf
    says "= $level,"
    says 'It is reproduced, as expected: < 2.'
    says 'From 0.4 to 0.7.'
    says 'Grassberger'
}

@test "a form without a value, an undefined reference and a changed verdict each stop the build" {
    edit figures/example/spec.json 's/"L": 64/"L": 16/'
    export SCALE=paper
    simulates 3 paper
    cp paper/paper.tex good.tex && cp paper/out/paper.pdf good.pdf
    stops() { cp good.tex paper/paper.tex && add_text "$1" && run -2 make paper && says "$2"; }
    stops '\tsaw{fit example level median}' 'median in the fit level; it has: mean'
    stops '\includegraphics{example}' 'NAME is one of: example'
    stops 'See \ref{nowhere}.' "Reference \`nowhere'"
    stops '\cite{nobody}' "Citation \`nobody'"
    stops '\tsaw{expect differs stays-smooth}' 'stays-smooth'
    stops '\newcommand{\ours}[1]{\tsaw{ours #1}} \ours{stays-smooth}' 'put together by a macro'
    stops '\nonsense' 'Undefined control sequence'
    cmp good.pdf paper/out/paper.pdf
    cp good.tex paper/paper.tex && add_text '% \tsaw{fit example level median}'
    simulates 0 paper
}

@test "a co-author compiles the folder without us, and sees a mark for a new form" {
    simulates 3 paper
    add_text 'We ran \tsaw{steps example curves} steps.'
    cp -r paper ../overleaf
    (cd ../overleaf && pdflatex -interaction=nonstopmode -halt-on-error paper)
    read_pdf ../overleaf/paper.pdf
    says '?? steps example curves'
    simulates 0 paper
    read_pdf
    never_says '??'

    echo 'my own drawing' >paper/figures/column/example.pdf
    run -2 make paper
    says 'a file of your own'
}

@test "the bundle has what LaTeX reads, and the commands that give its numbers" {
    echo 'Private notes' >paper/notes.tex
    mkdir paper/parts && printf %s 'It is \tsaw{value example level mean}.' >paper/parts/end.tex
    add_text '\input{parts/end} \includegraphics[width=1cm]{figures/example}'
    mkdir -p c/variants && cp "$ROOT/c/variants/diffusing.c" c/variants/unused.c
    simulates 3 arxiv
    tar -tf paper/out/arxiv.tar.gz | diff - <(printf '%s\n' anc/{commands.txt,example.csv} \
        figures/{column/,}example.pdf paper.{bbl,tex} parts/end.tex tsaw.sty)
    mv paper/out/arxiv.tar.gz first.tar.gz
    simulates 0 arxiv
    cmp first.tar.gz paper/out/arxiv.tar.gz

    mkdir ../again
    tar -xOf first.tar.gz anc/commands.txt | (cd ../again && PATH=$BIN:$PATH sh -e)
    diff <(cat data/quick/*.tsv) <(cat ../again/data/quick/*.tsv)
    diff <(grep -v '^#' figures/out/quick/fits/*) <(grep -v '^#' ../again/figures/out/quick/fits/*)
}

@test "a manuscript that needs a file from outside its folder gets no bundle" {
    mkdir ../mine && echo '\ProvidesPackage{mine}' >../mine/mine.sty
    edit paper/paper.tex 's/^.usepackage{amsmath/&, mine/'
    export TEXINPUTS=$BATS_TEST_TMPDIR/mine:
    simulates 3 paper
    run -2 make arxiv
    says mine.sty
    [[ ! -e paper/out/arxiv.tar.gz ]]
}
