#!/usr/bin/env bash
# Stops with the names of any missing packages of the named groups. It installs nothing.
set -euo pipefail
missing=$("$(dirname "$0")/missing.sh" "$@" | paste -sd ' ')
[[ -z $missing ]] && exit
echo "Missing Debian packages: $missing. Install them, or use env/make in place of make." >&2
exit 1
