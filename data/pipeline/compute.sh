# Usage: compute.sh FOLDER PROGRAM FLAG…
# Runs one simulation, on this machine or on a cluster's node. FOLDER/table appears only when whole.
# A part of a job leaves its replicas elsewhere, and its table is empty.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"
source "$PROJECT/data/pipeline/signals.sh"

readonly folder=$1 bad_checkpoint=3
shift

simulate() { run_and_stop_with TERM "$@" --receipt "$folder/receipt" >"$folder/table.part"; }

# Our first line, a header, and at least one row of as many numbers, up to the last line's end.
is_whole_table() {
    [[ $(tail -c 1 "$1") == '' ]] && awk -F '\t' '
        function is_number(text) { return text ~ /^-?([0-9]+\.?[0-9]*(e[-+][0-9]+)?|inf)$|^nan$/ }
        NR == 1 && $0 != "# format: tsaw-table 1" { garbled = 1 }
        /^#/ { next }
        !columns { columns = NF; next }
        { rows++; if (NF != columns) garbled = 1 }
        { for (i = 1; i <= NF; i++) if (!is_number($i)) garbled = 1 }
        END { exit garbled || !rows }' "$1"
}

simulate "$@" || {
    status=$? && ((status == bad_checkpoint)) || exit "$status"
    say "starting again without that checkpoint"
    rm -f "$folder"/checkpoint*
    simulate "$@"
}
[[ " $* " == *' --only-replicas '* ]] || is_whole_table "$folder/table.part" ||
    die "the output is not a whole table of numbers"
mv "$folder/table.part" "$folder/table"
