# Names what has been drawn: one figure, or without a name all. Also says what the axes hide, and
# names the outputs that still show what is gone.
source env/common.sh

name_outputs() {
    printf '%s\n' "$OUT/${TSAW_WIDTH:+$TSAW_WIDTH/}$1.{pdf,svg,png}" "$OUT/$1.csv" "${@:2}" | show
}

if (($#)); then
    [[ ! -s $WORK/plots/$1.hidden ]] || say "$(<"$WORK/plots/$1.hidden")"
    name_outputs "$1" "$OUT/$1".gi[f]
    old=$(bash env/outdated.sh "$OUT/$1".{pdf,svg})
    [[ -z $old || " $TSAW_GOALS " =~ \ (figures|all|paper)\  ]] ||
        say "These still show an earlier $1: $old"
else
    name_outputs '*' "$OUT/contact-sheet.png"
    warned=
    for name in $TSAW_NAMES; do
        [[ -s $WORK/plots/$name.hidden || -s $WORK/results/$name.warnings ]] || continue
        [[ ! -d figures/$name ]] || warned+=" $name"
    done
    [[ -z $warned ]] || say "make NAME tells of poor fits or points off the axes in:$warned"
fi
orphans=$(orphaned_outputs)
[[ -z $orphans ]] ||
    say "These are of figures that no longer exist (see make prune): ${orphans//$'\n'/ }"
