#!/usr/bin/env bash
# Prints the Debian packages of the named groups that this machine lacks.
set -euo pipefail
PATH=$PATH:/usr/sbin

is_present() {
    case $1 in
    '<'*) "${compiler[@]}" -E -x c - <<<"#include $1" >/dev/null 2>&1 ;;
    /*) compgen -G "$1" >/dev/null ;;
    cc) command -v "${compiler[0]}" >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

read -ra compiler <<<"${CC:-cc} ${CPPFLAGS:-} ${CFLAGS:-}"
while read -r group package sign; do
    if [[ " $* " == *" $group "* ]] && ! is_present "$sign"; then echo "$package"; fi
done <"$(dirname "$0")/packages.txt"
