# Usage: fill.sh 'FIGURE…' TEXT…. Prints those texts as Markdown, with the results filled in.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

(($# > 1)) || die "There is no article: its text would be in paper/sections/*.md."
arguments=(--arg printed "${*:2}" --slurpfile claims "$DATA/claims.json")
add_files arguments paper/letter.md paper/sections/*.md figures/*/text.md \
    paper/claims/statements.json
add_sources arguments
add_results arguments "$1"

fill() {
    run_jq paper/pipeline/fill.jq "{figures: INDEX(.name), claims: \$claims[0]} | $1" -r \
        "${arguments[@]}"
}

# A command that fails leaves its form without a value, which the second pass reports.
declare words
while read -r command && [[ -n $command ]]; do
    split_command words "$command"
    arguments+=(--arg "$command" "$("${words[@]}" || :)")
done <<<"$(fill 'commands_in(texts)')"
fill article
