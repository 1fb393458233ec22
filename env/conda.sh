# Usage: source conda.sh PROJECT MISSING, the second being the Debian packages that would do
# instead. Installs environment.yml into build/conda, unless it is there, and puts it in use. A
# study uses the project's, if that is up to date. It must run on bash 3.2.

project=$1 missing=$2
read -ra packages <<<"$(sed -n '/^dependencies:/,$s/^ *- //p' "$project/env/environment.yml" |
    tr '\n' ' ')"

refuse() { echo "env/make: $*" >&2; exit 1; }

# conda is often a shell function, which we do not inherit, but which leaves its program's name.
find_manager() {
    local name
    for name in micromamba mamba "${MAMBA_EXE:-}" conda "${CONDA_EXE:-}"; do
        command -v "$name" && return
    done
    return 1
}

# Every manager adds a new prefix to a list in the user's home, which is not ours to change.
take_off_list() {
    local list=$HOME/.conda/environments.txt others
    [[ -w $list ]] || return 0
    others=$(grep -vxF "$prefix" "$list") || :
    if [[ -n $others ]]; then echo "$others" >"$list"; else rm "$list"; fi
    rmdir "$HOME/.conda" 2>/dev/null || :
}

# The packages are named one by one, because only then do all managers ignore other channels.
install_from_conda_forge() {
    local manager messages status=0
    manager=$(find_manager) || refuse "install micromamba, mamba or conda, which need no root" \
        "(https://conda-forge.org/download), and give this command again.${missing:+ Or ask for}" \
        "${missing:+these packages, named as in Debian: $missing}"
    [[ $prefix != *[[:space:]\'\"%]* ]] || refuse "conda-forge's compiler cannot work under" \
        "a path with spaces, quotes or %. Move the folder $PWD."
    echo "env/make: installing from conda-forge with ${manager##*/} into build/conda;" \
        "the download is about 600 MB" >&2
    rm -rf "$prefix"
    messages=$("$manager" create --yes --prefix "$prefix" --override-channels \
        --channel conda-forge "${packages[@]}" 2>&1) || status=$?
    take_off_list
    ((status != 0)) || return 0
    rm -rf "$prefix"
    tail -n 20 <<<"$messages" >&2
    refuse "${manager##*/} failed."
}

# A prefix knows its own path, so a project that has moved needs a new one.
is_installed() { [[ $(cat "$prefix/installed" 2>/dev/null) == "$prefix ${packages[*]}" ]]; }

prefix=$project/build/conda
is_installed || prefix=$(pwd -P)/build/conda
if ! is_installed; then
    install_from_conda_forge
    echo "$prefix ${packages[*]}" >"$prefix/installed"
fi

# What another environment or a cluster's module has set is for another compiler and other tools.
unset CC AR CPPFLAGS CFLAGS LDFLAGS LDLIBS CPATH C_INCLUDE_PATH LIBRARY_PATH GCC_EXEC_PREFIX
unset COMPILER_PATH FONTCONFIG_FILE FONTCONFIG_PATH
export CONDA_PREFIX=$prefix PATH=$prefix/bin:$PATH
