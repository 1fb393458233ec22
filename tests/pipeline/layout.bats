#!/usr/bin/env bats
# The layout that the manual describes is the one that the code has.
load helpers

setup() { cd "$ROOT" || return; }

# Prints each file of c/'s folders beside each header that it includes, both without their endings.
includes() {
    (cd c && grep -o '^#include "[^"]*' ./*/*.[ch]) | sed -E 's/^..(.*)\.[ch]:.*"(.*)\.h/\1 \2/'
}

@test "each folder of c/ is in the manual's table, and includes only those above it" {
    local folders
    folders=$(sed -n 's/^| `\([a-z_]*\)\/` |.*/\1/p' c/README.md)
    diff <(sort <<<"$folders") <(dirname c/*/*.c | cut -d / -f 2 | sort -u)
    includes | tr / ' ' | awk 'FNR == NR { rank[$1] = NR; next }
        rank[$1] < rank[$3] { print; upwards = 1 }
        END { exit upwards || FNR < 100 }' <(echo "$folders") -
}

@test "no two modules include each other" { includes | tsort >/dev/null; }
