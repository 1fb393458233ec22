# Prints the named figure's plan: its spec at this scale, with the command of each job, fit and
# claim.
# Only a program knows its flags and its canonical command, so each is asked.
source env/common.sh
bash env/need.sh specs

readonly here=figures/pipeline/plan

# Usage: ask WHERE PROGRAM FLAG…. Sets `answer`, or blames a complaint on that place in the spec.
ask() {
    local where=$1 program=$2 known=(build/bin/tsaw-*)
    [[ -x build/bin/tsaw-$program ]] ||
        die "$where.program: there is no c/$program.c; the programs are: ${known[*]#*-}"
    answer=$("build/bin/tsaw-$program" "${@:3}" 2>&1) || die "$where: $answer"
}

# Usage: find_graph WHERE FOLDER FILE. It lies beside the spec, or else counts from the top.
find_graph() {
    local file=$3
    [[ $file == /* || ! -e $2$file ]] || file=$2$file
    [[ ! -e $file || -f $file ]] || die "$1: the graph $file must be a plain file"
    [[ $file != - ]] || die "$1: the graph must be a file, and not the standard input"
    printf '%s\n' "$2$3" "$file" >>"$TSAW_READS"
    echo "$file"
}

# Usage: ask_about_run WHERE PROGRAM FOLDER FLAG…. A job is named by the checksum of its command.
ask_about_run() {
    local sum word words=()
    for word in "${@:4}"; do
        [[ $word != --graph=* ]] || word=--graph=$(find_graph "$1" "$3" "${word#*=}")
        words+=("$word")
    done
    ask "$1" "$2" "${words[@]}" --plan --threads 1
    [[ $answer =~ command$'\t'([^$'\n']*) ]] || die "$1: tsaw-$2 does not simulate"
    sum=$(sha256sum <<<"${BASH_REMATCH[1]}")
    printf 'where\t%s\nid\t%s\n%s\n\n' "$1" "$2-${sum:0:12}" "$answer"
}

ask_about_fit() {
    ask "$@" --help
    printf 'where\t%s\n' "$1"
    awk -v RS= '{ gsub(/\n/, " ") } NR == 2 { print "method\t" $0 }
        sub(/^Weights: /, "weights\t")' <<<"$answer"
    echo
}

ask_about_claim() { ask "$1" verdict --check "${@:2}" -; }

ask_about_file() {
    [[ -f $2 ]] || die "$1.file: there is no file $2"
    ask "$1" import "${@:3}" "$2"
}

# For SET: hands jq the flags of each program that the specs name.
list_flags() {
    local program
    for program in $(jq -r '.series[].program | values' <<<"$specs" | sort -u); do
        flags+=(--arg "$program" "$("build/bin/tsaw-$program" --help 2>&1 |
            sed -n 's/^  --\([^ ]*\) .*/\1/p' || :)")
    done
}

flags=()
specs=$(bash $here/read-spec.sh "$1")
for lender in $(jq -r '[.series[].from | values | split("/") | first] | unique[]' <<<"$specs"); do
    specs+=$(bash $here/read-spec.sh "$lender")
done
[[ -z $TSAW_SET ]] || list_flags
figure=$(run_jq -s "${flags[@]}" --slurpfile list paper/claims/statements.json \
    -f $here/expand.jq <<<"$specs")
questions=$(jq -r '(.fits[] | @sh "ask_about_fit \([.where, .program, .words[]])"),
    (.claims[] | @sh "ask_about_claim \([.place, .words[]])"),
    (select(.claims != []) | "ask_about_fit rule verdict"),
    (.series[] | select(.file) | @sh "ask_about_file \([.where, .file.path, .file.words[]])"),
    (.series[] | @sh "ask_about_run \([.where, .program, .folder] + .runs[])")' <<<"$figure")
answers=$(eval "$questions")
run_jq --rawfile answers <(echo "$answers") -f $here/plan.jq <<<"$figure"
