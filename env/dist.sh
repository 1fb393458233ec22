# Packs the project, with its paper-scale data and its commit, into build/tsaw.tar.gz.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

mkdir -p build
stage=$(mktemp -d build/dist.XXXXXX)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/tsaw"
tar -c --anchored --exclude=./{.git,build,{figures,paper}/out,data/{quick,one-off,paper/.work}} \
    --exclude=./data/.compiled . | tar -x -C "$stage/tsaw"
if [[ -e .git ]]; then commit_of . >"$stage/tsaw/.commit"; fi
tar -c -C "$stage" --sort=name --owner=0 --group=0 --numeric-owner tsaw |
    gzip -n >"$stage/tsaw.tar.gz"
mv "$stage/tsaw.tar.gz" build/
echo build/tsaw.tar.gz
