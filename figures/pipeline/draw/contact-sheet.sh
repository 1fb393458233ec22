# Prints a PNG of the named figures' thumbnails in rows, pixel for pixel.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

readonly sheet_width=2100

# A PNG has its width and height at byte 16.
size_of() { od -An --endian=big -tu4 -j16 -N8 "$1"; }

has_room() { ((heights[row] >= height && filled[row] + width <= sheet_width)); }

# Each goes into the first row that is tall enough and has room.
bottom=0 tops=() heights=() filled=() plots=()
for name; do
    thumbnail=$OUT/thumbnails/$name.png
    read -r width height < <(size_of "$thumbnail")
    for ((row = 0; row < ${#tops[@]}; row++)); do has_room && break; done
    if ((row == ${#tops[@]})); then
        tops+=("$bottom") heights+=("$height") filled+=(0) bottom=$((bottom + height))
    fi
    origin="(${filled[row]},$((1 - tops[row] - height)))"
    plots+=("'$thumbnail' binary filetype=png origin=$origin with rgbimage")
    filled[row]=$((filled[row] + width))
done

gnuplot -d <<END
set terminal pngcairo size $sheet_width,$bottom
set margins 0, 0, 0, 0
unset key; unset border; unset tics
plot [-0.5:$sheet_width - 0.5] [0.5 - $bottom:0.5] $(IFS=, && echo "${plots[*]}")
END
