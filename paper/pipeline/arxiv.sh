# Usage: arxiv.sh 'FIGURE…' DOCUMENT.tex…. Prints the bundle for arXiv, as a .tar.gz: the documents,
# the files that LaTeX reads for them, and in anc/ those figures' numbers, commands and code.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/paper/pipeline/latex.sh"

readonly sources=$WORK/arxiv/sources bundle=$WORK/arxiv/bundle proof=$WORK/arxiv/proof
documents=("${@:2}")
names=("${documents[@]##*/}")
names=("${names[@]%.tex}")

# What pandoc has written includes its figures by their paths from the top of the study.
copy_sources() {
    if [[ ${documents[0]} == paper/paper.tex ]]; then copy_manuscript "$sources" && return; fi
    cp "${documents[@]}" "$sources"
    sed -nE 's/.*\\includegraphics(\[.*\])?\{([^#}]+)\}.*/\2/p' "${documents[@]}" | sort -u |
        xargs -r -d '\n' cp --parents -t "$sources"
}

# Usage: files_read NAME. Those of the sources that LaTeX has read, and has not written itself.
files_read() {
    sed -nE 's|^INPUT (\./)?([^/])|\2|p' "$sources/$1.fls" | sort -u |
        grep -vxFf <(sed -nE 's|^OUTPUT (\./)?||p' "$sources/$1.fls")
}

add_ancillary_files() {
    local figure arguments=()
    mkdir -p "$bundle/anc"
    for figure in $1; do [[ ! -d figures/$figure ]] || cp "$OUT/$figure.csv" "$bundle/anc"; done
    add_files arguments "$WORK"/imports/*.*.tsv
    add_results arguments "$1"
    run_jq paper/pipeline/ancillary.jq commands_text -r "${arguments[@]}" \
        >"$bundle/anc/commands.txt"
}

# A study's commands cannot be repeated without its own programs and variants. Those that the
# commands do not name may be unpublished work, and stay out.
add_own_code() {
    local file
    [[ $PROJECT != . ]] || return 0
    for file in c/*/*.c; do
        ! grep -qE "(^tsaw-| --variant )$(basename "$file" .c) " "$bundle/anc/commands.txt" ||
            cp --parents "$file" "$bundle/anc"
    done
}

# arXiv must be told if there is more than one document.
add_instructions() {
    ((${#names[@]} == 1)) || jq -n '{process: {compiler: "pdflatex"}, sources:
        [$ARGS.positional[] | {filename: "\(.).tex", usage: "toplevel"}]}' --args "${names[@]}" \
        >"$bundle/00README.json"
}

# As at arXiv, there is only pdflatex, and none of the user's own TeX files.
prove() {
    tar -xzf "$1" -C "$proof"
    unset TEXINPUTS
    export TEXMFHOME=/nonexistent
    for name in "${names[@]}"; do run_pdflatex "$proof" "$name"; finish_pdf "$proof" "$name"; done
}

rm -rf "$WORK/arxiv" && mkdir -p "$sources" "$bundle" "$proof"
copy_sources
for name in "${names[@]}"; do
    compile "$sources" "$name"
    files_read "$name" | tar -C "$sources" -c --verbatim-files-from -T - | tar -x -C "$bundle"
done
add_ancillary_files "$1"
add_own_code
add_instructions
find "$bundle" -type f -printf '%P\n' | sort | tar -C "$bundle" -c --verbatim-files-from -T - \
    --mtime=2000-01-01 --owner=0 --group=0 --numeric-owner --mode=644 | gzip -9n >"$SCRATCH.tar.gz"
prove "$SCRATCH.tar.gz"
cat "$SCRATCH.tar.gz"
