#!/usr/bin/env bash
# Draws one figure as PDF, SVG and PNG, and as a thumbnail for the contact sheet.
source figures/pipeline/common.sh

name=$1
plot=figures/$name/plot.gp
[[ -f $plot ]] || die "$plot is missing."
"$PIPELINE/gather.sh" "$name"
draft=$RUN/drawings/$name
mkdir -p "$draft" "$OUT/thumbnails"
run_jq -r -f "$PIPELINE/inputs.jq" "$RUN/results/$name.json" >"$draft/inputs.gp"

# gnuplot only warns when it drops a curve, so here a warning is a failure. It does not notice a full
# disk either, so its output goes through cat.
render() {
    if ! LC_ALL=C.UTF-8 GNUPLOT_LIB=figures/style gnuplot -d -e "set encoding utf8; FORMAT = '$1'; NAME = '$name'" "$draft/inputs.gp" \
        figures/style/style.gp "$plot" -e 'unset multiplot' 2>"$draft/messages" </dev/null | cat >"$draft/$1" ||
        grep -qE 'line [0-9]+: |^Warning: empty' "$draft/messages" || [[ ! -s $draft/$1 ]]; then
        cat "$draft/messages" >&2
        die "$plot failed, so $name is not drawn."
    fi
}

for format in pdf svg png thumbnail; do render $format; done
# The date is all that would differ between two runs.
sed -i -E 's/(CreationDate \(D:)[0-9]{14}/\120170810000000/' "$draft/pdf"
for format in pdf svg png; do mv "$draft/$format" "$OUT/$name.$format"; done
mv "$draft/thumbnail" "$OUT/thumbnails/$name.png"
echo "$OUT/$name.{pdf,svg,png}"
