#!/usr/bin/env bash
# Builds the article from its sections, the named figures' texts, and this make's results.
source figures/pipeline/common.sh

draft=$RUN/article
mkdir -p "$draft" paper/out
texts=(paper/sections/*.md)
for name; do
    if [[ -f figures/$name/text.md ]]; then texts+=("figures/$name/text.md"); fi
    JSON=1 "$PIPELINE/audit.sh" "$name" >>"$draft/audits.json"
done
mapfile -t sources < <(find c -name '*.[ch]' | sort)

fill() {
    run_jq -nRr -L paper/claims -L paper/tools --slurpfile everything "$RUN/everything.json" \
        --slurpfile claims "$RUN/claims.json" --arg order "$*" -f paper/tools/fill.jq "${texts[@]}" "${sources[@]}"
}

convert() { pandoc --fail-if-warnings --from=markdown-citations --number-sections --toc --toc-depth=2 "$draft/article.md" "$@"; }

# The tables are large, so they go into the page after pandoc, at each "<!-- audit NAME -->".
insert_audits() {
    local name
    for name; do
        run_jq -r --arg name "$name" --slurpfile audits "$draft/audits.json" --rawfile spec "$RUN/specs/$name.txt" \
            -f paper/tools/unfold.jq "$RUN/everything.json" >"$draft/$name.audit"
        printf '/^<!-- audit %s -->$/r %s\n' "$name" "$draft/$name.audit"
    done >"$draft/insert.sed"
    sed -f "$draft/insert.sed" "$draft/page.html"
}

fill "$@" | cat >"$draft/article.md"

convert --to=html5 --self-contained --katex=/usr/share/javascript/katex/ --css=paper/templates/article.css \
    --default-image-extension=svg --output="$draft/page.html"
insert_audits "$@" >"$draft/paper.html"

# Bad maths passes KaTeX without a word, but stops TeX.
SOURCE_DATE_EPOCH=0 convert --default-image-extension=pdf --include-in-header=paper/templates/preamble.tex \
    --output="$draft/paper.pdf"

mv "$draft"/paper.{html,pdf} paper/out/
echo 'paper/out/paper.{html,pdf}'
