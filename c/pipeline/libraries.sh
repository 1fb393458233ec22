# Usage: libraries.sh COMPILER…
# tsaw-edges uses igraph and libxml2 if they are there. This prints the flags for those that link.
set -euo pipefail
compiler=("$@")

# Usage: can_link HEADER FUNCTION FLAG…
can_link() {
    printf '#include <%s>\nint main(void) { void (*volatile f)(void) = (void (*)(void))%s;%s}' \
        "$1" "$2" 'return !f;' | "${compiler[@]}" -x c - "${@:3}" -o "$trial" 2>/dev/null
}

trial=$(mktemp)
trap 'rm -f "$trial"' EXIT
if can_link igraph/igraph.h igraph_read_graph_dimacs_flow -ligraph; then # new in 0.10
    echo -DHAS_IGRAPH -ligraph
fi
folder=$("${compiler[@]}" -M -MG -x c - <<<'#include <libxml2/libxml/xmlexports.h>' |
    tr ' ' '\n' | sed -n 's|^\(/.*\)/libxml/xmlexports.h$|\1|p') || :
if [[ $folder ]] && can_link libxml/xmlreader.h xmlTextReaderRead "-isystem$folder" -lxml2; then
    echo -DHAS_LIBXML "-isystem$folder" -lxml2
fi
