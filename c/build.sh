#!/usr/bin/env bash
# Builds from a copy of c/ that changes only where the content does. So modification times do not
# matter, and an edit during the build cannot make the programs differ from their recorded sources.
# Without arguments it builds the programs; the tests give it other arguments for make.
source figures/pipeline/common.sh

copy_changed_files() {
    local folder=$1 file
    mkdir -p "build/tree/$folder"
    diff -rq "$folder" "build/tree/$folder" >/dev/null && return
    while IFS= read -r file; do
        cmp -s "$file" "build/tree/$file" || install -D -m 644 "$file" "build/tree/$file"
    done < <(find -L "$folder" -type f ! -name '.*')
    while IFS= read -r file; do
        [[ -e ${file#build/tree/} ]] || rm "$file"
    done < <(find "build/tree/$folder" -type f)
}

# Gives this make its own programs, with a note of how they were built.
freeze_programs() {
    local run
    for run in "${RUN%-*}"-*; do
        [[ $run != "$RUN" && -d /proc/${run##*-} ]] || rm -rf "$run"
    done
    mkdir -p "$RUN"
    cp -r build/bin "$RUN/bin"
    cp build/obj/settings "$RUN/settings"
    describe_commit >"$RUN/commit"
    (cd build/tree && find c -name '*.[ch]' -print0 | sort -z | xargs -0 sha256sum) >"$RUN/sources"
}

mkdir -p build
exec {lock}>build/.lock
flock "$lock"
copy_changed_files c
if (($#)); then
    copy_changed_files tests
    "${MAKE:-make}" -s -C build/tree "$@" >&2
else
    "${MAKE:-make}" -s -C build/tree -f c/build.mk >&2
    freeze_programs
fi
