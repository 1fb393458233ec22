#!/usr/bin/env bash
# Starts the figure NAME as a copy of the figure FROM. It touches no other folder.
source figures/pipeline/common.sh

: "${NAME:=}" "${FROM:=fig4}"
[[ $NAME =~ ^[A-Za-z0-9][A-Za-z0-9_-]{0,39}$ ]] ||
    die "Give NAME=…, of up to 40 letters, digits, - and _, as in: make new-figure NAME=mine FROM=fig4"
[[ $FROM != */* && -f figures/$FROM/spec.json ]] ||
    die "FROM=$FROM is no figure. The figures are: $("$PIPELINE/list-figures.sh" | paste -sd ' ')"
[[ ! -e figures/$NAME ]] || die "figures/$NAME exists already."
[[ " $* out contact-sheet Makefile " != *" $NAME "* && $NAME != audit-* && $NAME != verify-* ]] ||
    die "NAME=$NAME is taken by make itself. Choose another."

mkdir "figures/$NAME"
cp "figures/$FROM"/{spec.json,plot.gp} "figures/$NAME/"
echo "This figure began as a copy of \`$FROM\`." >"figures/$NAME/text.md"
echo "Edit figures/$NAME/spec.json, then: make $NAME SCALE=quick"
