#!/usr/bin/env bash
# Lays the named figures' thumbnails out in rows, pixel for pixel.
source figures/pipeline/common.sh

readonly sheet_width=2100

# A PNG has its width and height at byte 16.
size_of() { od -An --endian=big -tu4 -j16 -N8 "$1"; }

# Each goes into the first row of its own height that has room.
y=0 tops=() heights=() filled=() plots=()
for name; do
    read -r width height < <(size_of "$OUT/thumbnails/$name.png")
    row=0
    while ((row < ${#tops[@]})) && ((heights[row] != height || filled[row] + width > sheet_width)); do row=$((row + 1)); done
    if ((row == ${#tops[@]})); then tops+=("$y") heights+=("$height") filled+=(0) y=$((y + height)); fi
    plots+=("'$OUT/thumbnails/$name.png' binary filetype=png origin=(${filled[row]},$((1 - tops[row] - height))) with rgbimage")
    filled[row]=$((filled[row] + width))
done

gnuplot -d <<END | cat >"$RUN/contact-sheet.png"
set terminal pngcairo size $sheet_width,$y
set margins 0, 0, 0, 0
unset key; unset border; unset tics
plot [-0.5:$sheet_width - 0.5] [0.5 - $y:0.5] $(IFS=, && echo "${plots[*]}")
END
mv "$RUN/contact-sheet.png" "$OUT/"
echo "$OUT/contact-sheet.png"
