# Usage: libraries.sh headers|flags COMPILER…
# tsaw-edges uses igraph and libxml2 if they are there. This prints where the compiler finds their
# headers, or the flags for those that it can also link.
set -euo pipefail
compiler=("${@:2}")

find_headers() {
    printf '#include <%s>\n' igraph/igraph_version.h libxml2/libxml/xmlexports.h |
        "${compiler[@]}" -M -MG -x c - 2>/dev/null | tr ' ' '\n' |
        grep -E '^/.*/(igraph_version|xmlexports)\.h$' || :
}

# Usage: can_link HEADER FUNCTION FLAG…
can_link() {
    printf '#include <%s>\nint main(void) { void (*volatile f)(void) = (void (*)(void))%s;%s}' \
        "$1" "$2" 'return !f;' | "${compiler[@]}" -x c - "${@:3}" -o "$trial" 2>/dev/null
}

if [[ $1 == headers ]]; then find_headers && exit; fi
trial=$(mktemp)
trap 'rm -f "$trial"' EXIT
if can_link igraph/igraph.h igraph_read_graph_dimacs_flow -ligraph; then # new in 0.10
    echo -DHAS_IGRAPH -ligraph
fi
folder=$(find_headers | sed -n 's|/libxml/xmlexports.h$||p')
if [[ $folder ]] && can_link libxml/xmlreader.h xmlTextReaderRead "-isystem$folder" -lxml2; then
    echo -DHAS_LIBXML "-isystem$folder" -lxml2
fi
