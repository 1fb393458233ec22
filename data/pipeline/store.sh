# Usage: store.sh ID KERNEL. Moves a finished table from the work folder into the cache, with its
# record, its replicas and its end state. A repeat that gave other bytes refutes the cached table.
source "${TSAW_PROJECT:-.}/data/pipeline/one-job.sh" "$1"

readonly kernel=$2 table=${job[table]} measured=$work/replicas/from-1

has_replicas() { [[ ${job[keeps_replicas]} == true && -f $measured ]]; }

has_end_state() {
    local files=("$work"/end/*)
    ((${#files[@]} == job[replicas]))
}

# Prints by name what the work took in all: that of a reused table, of the parts, and of the last
# run.
add_receipts() {
    local earlier=''
    [[ ! -f $work/earlier.json ]] || earlier=$(run_jq '
        {steps, cpu_seconds, reused: ({table, replicas, h_max} | del(.[] | nulls) | tojson)}
        | as_named_values' -r "$work/earlier.json")
    exec awk -f "$PROJECT/data/pipeline/receipts.awk" - "$work"/parts/*/receipt "$work/receipt" \
        <<<"$earlier"
}

# data/README.md explains its keys.
write_record() {
    local -A took
    local sums replicas_sum='' end_sum='' first_made='' now record origin
    if has_replicas; then
        sums=$(exec sha256sum "$work/table" "$measured")
        replicas_sum=${sums#*$'\n'}
    else
        sums=$(exec sha256sum "$work/table")
    fi
    if has_end_state; then end_sum=$(end_state_sum "$work/end"); fi
    [[ ${sums%% *} != "${job[recorded_sum]}" ]] || first_made=${job[first_made]}
    read_named took <<<"$(add_receipts)"
    printf -v now '%(%FT%TZ)T'
    set_json record format: 2 command "${job[command]}" seed "${job[seed]}" \
        table "${job[id]}.tsv" sha256 "${sums%% *}" steps: "${took[steps]}" \
        cpu_seconds: "${took[cpu_seconds]}" memory_mb: "${took[memory_mb]}" \
        threads: "${job[threads]}" kernel "$kernel" executor "$EXECUTOR" host "${took[host]}" \
        finished "$now" compiler "${job[compiler]}" first_made "$first_made" \
        replicas_sha256 "${replicas_sum%% *}" end_state_sha256 "${end_sum%% *}" \
        parts: "${took[parts]}" reused: "${took[reused]}"
    origin=$(<"$work/origin.json")
    echo "${record%\}},${origin#\{}" >"$work/record"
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
