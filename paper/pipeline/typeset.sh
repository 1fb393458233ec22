# Usage: typeset.sh pdf MARKDOWN, or typeset.sh html 'FIGURE…' MARKDOWN…. Prints them in that form.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/env/need.sh" article "${1/html/}"

format=$1
draft=$SCRATCH.$format log=$SCRATCH.log

# Usage: found PATH. Prints that of the study's own file in paper/, or else that of the project's.
found() { if [[ -e paper/$1 ]]; then echo "paper/$1"; else echo "$PROJECT/paper/$1"; fi; }

# A warning is a failure, unless it is of maths that only TeX can set: the page shows its source.
convert() {
    pandoc --number-sections --metadata-file="$(found templates/page.yaml)" \
        --lua-filter="$PROJECT"/paper/pipeline/{links,citations}.lua \
        --bibliography="$(found references.bib)" --citeproc \
        --lua-filter="$PROJECT/paper/pipeline/layout.lua" --log="$log" --output="$draft" "$@"
    jq -e 'all(.verbosity != "WARNING" or .type == "CouldNotConvertTeXMath")' "$log" >/dev/null
}

if [[ $format == html ]]; then
    # Pandoc has renamed these options, and warns of the old names.
    known=$(pandoc --help) embed=(--self-contained) maths=--mathml
    [[ $known != *--embed-resources* ]] || embed=(--standalone --embed-resources)
    [[ $known != *--math-method* ]] || maths=--math-method=mathml
    convert --to=html5 "${embed[@]}" --toc --toc-depth=1 "$maths" --default-image-extension=svg \
        --css="$(found templates/article.css)" \
        --include-after-body="$(found templates/stack.html)" "${@:3}"
    arguments=(--rawfile page "$draft" --slurpfile code "$CODE")
    add_files arguments figures/*/plot.gp
    add_sources arguments
    add_results arguments "$2"
    run_jq paper/pipeline/unfold.jq 'unfolded($page)' -r "${arguments[@]}" |
        bash "$PROJECT/paper/pipeline/drawings.sh"
else
    title=()
    [[ $2 != */supplement.md || ! -e paper/templates/supplement.yaml ]] ||
        title=(--metadata-file=paper/templates/supplement.yaml)
    SOURCE_DATE_EPOCH=0 convert --default-image-extension=pdf "${title[@]}" \
        --include-in-header="$(found templates/preamble.tex)" "$2"
    cat "$draft"
fi
