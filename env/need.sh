# Usage: need.sh [--list] GROUP…
# Stops with the names of the Debian packages of those groups that this machine lacks, or with
# --list just prints them. It installs nothing.
set -euo pipefail
PATH=$PATH:/usr/sbin

is_present() {
    case $1 in
    '<'*) printf '#if !__has_include(%s)\n#error\n#endif\n' "$1" |
        "${compiler[@]}" -E -x c - >/dev/null 2>&1 ;;
    /*) compgen -G "$1" >/dev/null ;;
    cc) command -v "${compiler[0]}" >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

read -ra compiler <<<"${CC:-cc} ${CPPFLAGS:-} ${CFLAGS:-}"
missing=()
while read -r group package sign; do
    if [[ " $* " == *" $group "* ]] && ! is_present "$sign"; then missing+=("$package"); fi
done <env/packages.txt

if [[ $1 == --list ]]; then
    echo "${missing[*]}"
elif ((${#missing[@]})); then
    echo "Missing Debian packages: ${missing[*]}." \
        "Install them, or use env/make in place of make." >&2
    exit 1
fi
