# Starts a study in the folder DIR, from the files in env/study/. It overwrites nothing.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

readonly template=$PROJECT/env/study

[[ -n $TSAW_DIR ]] || die "Give DIR=…, as in: make new-study DIR=../sequel"
project=$(realpath "$PROJECT") study=$(realpath -m -- "${TSAW_DIR/#\~\//$HOME/}")
[[ $study/ != "$project"/* ]] ||
    die "DIR=$TSAW_DIR is inside the project. Choose a folder outside it, such as DIR=../sequel"
# A project inside the study, such as a submodule, moves with it.
path=${project#"$study/"}
[[ $path == "$(tr -d '][*?#$%:;=\\[:cntrl:]' <<<"$path")" ]] ||
    die "A Makefile cannot name the project's folder, $path. Move it to a path without" \
        "these characters: [ ] * ? # \$ % : ; = \\"

mapfile -t files < <(find "$template" -type f -printf '%P\n')
for file in "${files[@]}"; do
    [[ ! -e $study/$file || $file == @(README.md|.git*) ]] ||
        die "$study/$file exists already, so no study was started there."
done
for file in "${files[@]}"; do
    # A repository that was begun for the study keeps its README, and gets our lines for git.
    [[ $file != README.md || ! -e $study/$file ]] || continue
    mkdir -p "$(dirname "$study/$file")"
    text=$(<"$template/$file")
    if [[ $file == .git* && -s $study/$file ]]; then text=$'\n'$text; fi
    printf '%s\n' "${text//@PROJECT@/"$path"}" >>"$study/$file"
done
mkdir -p "$study"/{c/variants,data}
printf 'The study is in %s. To draw its example: cd %q && make example\n' "$study" "$study"
