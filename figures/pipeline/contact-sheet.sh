#!/usr/bin/env bash
# Lays the named figures' thumbnails out in rows, pixel for pixel.
source figures/pipeline/common.sh

readonly sheet_width=2100

# A PNG has its width and height at byte 16.
size_of() { od -An --endian=big -tu4 -j16 -N8 "$1"; }

x=0 y=0 row_height=0 plots=()
for name; do
    read -r width height < <(size_of "$OUT/thumbnails/$name.png")
    if ((x > 0 && x + width > sheet_width)); then y=$((y + row_height)) x=0 row_height=0; fi
    plots+=("'$OUT/thumbnails/$name.png' binary filetype=png origin=($x,$((1 - y - height))) with rgbimage")
    x=$((x + width))
    if ((height > row_height)); then row_height=$height; fi
done
y=$((y + row_height))

gnuplot -d <<END | cat >"$RUN/contact-sheet.png"
set terminal pngcairo size $sheet_width,$y
set margins 0, 0, 0, 0
unset key; unset border; unset tics
plot [-0.5:$sheet_width - 0.5] [0.5 - $y:0.5] $(IFS=, && echo "${plots[*]}")
END
mv "$RUN/contact-sheet.png" "$OUT/"
echo "$OUT/contact-sheet.png"
