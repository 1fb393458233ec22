# Usage: store.sh ID KERNEL. Moves a finished table from the work folder into the cache, with its
# record, its replicas and its end state. A repeat that gave other bytes refutes the cached table.
source "${TSAW_PROJECT:-.}/data/pipeline/one-job.sh" "$1"

readonly kernel=$2 table=${job[table]} measured=$work/replicas/from-1

has_replicas() { [[ ${job[keeps_replicas]} == true && -f $measured ]]; }

has_end_state() {
    local files=("$work"/end/*)
    ((${#files[@]} == job[replicas]))
}

# Not every jq notices a full disk, but the shell does.
write_record() {
    local arguments=() sums end_sum='' record
    sums=$(if has_replicas; then exec sha256sum "$work/table" "$measured"
           else exec sha256sum "$work/table"; fi)
    if has_end_state; then end_sum=$(end_state_sum "$work/end"); fi
    add_files arguments "$work"/{origin.json,earlier.json,parts/*/receipt,receipt}
    record=$(about_job record.jq 'new_record($work; $kernel; $sums | checksums; $end_sum)' \
        --arg work "$work" --arg kernel "$kernel" --arg sums "$sums" --arg end_sum "$end_sum" \
        "${arguments[@]}")
    echo "$record" >"$work/record"
}

# In this order a crash leaves the old pair, the new pair, or no table: never a false record.
store() {
    write_record
    sync "$work/table" "$work/record"
    if [[ -f $table ]] && ! cmp -s "$work/table" "$table"; then
        tell "the new table differs from the one that it replaces"
        rm "$table"
    fi
    mv "$work/record" "${job[record]}"
    [[ -f $table ]] || mv "$work/table" "$table"
    if has_replicas; then mv "$measured" "${table%.tsv}.replicas"
    else rm -f "${table%.tsv}.replicas"; fi
    [[ ! -e $work.end ]] || rm -rf "$work.end"
    if has_end_state; then mv "$work/end" "$work.end"; fi
    rm -rf "$work"
    # Small end states can wait until all jobs have run.
    ((${job[end_state_mb]:-0} <= 1)) || bash "$PROJECT/data/pipeline/end-states.sh"
}

# The checkpoint stays, so the make that replaces the table has little left to do.
refute() {
    about_job record.jq refuted_record | cat >"$work/record"
    mv "$work/record" "${job[record]}"
    say "  $table differs from its repeat, $work/table"
}

if [[ ${job[task]} == simulate ]] || cmp -s "$work/table" "$table"; then store; else refute; fi
