#!/usr/bin/env bash
# Prints the named figure's spec as checked JSON, whatever its encoding. The article shows the copy in $RUN.
source figures/pipeline/common.sh

path=$(spec_path "$1")
[[ -f $path ]] || die "$path does not exist"
(($(wc -c <"$path") <= 65536)) || die "$path: a spec may have at most 64 KiB"

case $(od -An -tx1 -N2 "$path" | tr -d ' ') in
fffe | ??00) encoding=UTF-16LE ;;
feff | 00??) encoding=UTF-16BE ;;
*) encoding=UTF-8 ;;
esac
text=$(iconv -f "$encoding" -t UTF-8 "$path" 2>/dev/null | tr '\0' '\1') ||
    die "$path: it is not valid $encoding; save it as UTF-8"
printf '%s\n' "$text" >"$RUN/specs/$1.txt"
jq -Rsc --arg path "$path" -f "$PIPELINE/spec.jq" "$RUN/specs/$1.txt"
