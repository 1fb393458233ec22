# Names what has been drawn: one figure, or without a name all. Also names the outputs that still
# show what is gone.
source env/common.sh

name_outputs() {
    echo "$OUT/${TSAW_WIDTH:+$TSAW_WIDTH/}$1.{pdf,svg,png}"
    echo "$OUT/$1.csv"
}

if (($#)); then
    { name_outputs "$1" && [[ ! -f figures/$1/animation.gp ]] || echo "$OUT/$1.gif"; } | show
    old=$(bash env/outdated.sh "$OUT/$1".{pdf,svg})
    [[ -z $old || " $TSAW_GOALS " =~ \ (figures|all|paper)\  ]] ||
        say "These still show an earlier $1: $old"
else
    { name_outputs '*' && echo "$OUT/contact-sheet.png"; } | show
    warned=$(cd "$WORK/results" && for file in *.warnings; do [[ ! -s $file ]] || echo "${file%.*}"; done)
    [[ -z $warned ]] || say "These have warnings, which their audits show: ${warned//$'\n'/ }"
fi
orphans=$(orphaned_outputs)
[[ -z $orphans ]] ||
    say "These are of figures that no longer exist (see make prune): ${orphans//$'\n'/ }"
