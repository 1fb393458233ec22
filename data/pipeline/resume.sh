# shellcheck disable=SC2154,SC2034 # these share the variables of job.sh
# What a job goes on from: a checkpoint, finished parts, or the replicas of a cached table.
# $work/origin.json says which code made them. The cache's rule holds for them too: if they are from
# earlier code and pass their spot checks, they are used, and the table is then from earlier code.

reuse_replicas() {
    if cp "$reused_file" "$work/earlier" && [[ $(sha256sum <"$work/earlier") == "$reused_sum "* ]]
    then
        about_job .reused -c | tee "$work/earlier.json" >"$work/origin.json"
    else
        rm -f "$work/earlier"
        say "  $summary: $reused_file is not the recorded one, so all replicas are simulated"
    fi
}

# Sets `origin` to that of what is saved, or to null.
read_origin() {
    local saved=("$work"/checkpoint*) arguments
    files_for_jq "$work"/{origin.json,maker}
    origin=$(about_job '(file("\($work)/origin.json") | values | fromjson?)
        // old_origin($checkpoint; file("\($work)/maker")) // null' \
        -c "${arguments[@]}" --arg work "$work" --arg checkpoint "${saved[0]:-}")
}

is_by_this_code() { about_job '.build as $build | $origin | is_by($build)' -e "$@" >/dev/null; }

passes_spot_checks() {
    local checksum command
    while read -r checksum command; do
        [[ $(spot_check "$command") == "$checksum "* ]] || return
    done < <(jq -r '.spot_checks[] | "\(.checksum) \(.command)"' <<<"$origin")
}

own_origin() {
    about_job 'origin($commit | rtrimstr("\n"); $outcomes | checksums)' -c \
        --rawfile commit "$TSAW_RUN/commit" \
        --arg outcomes "$(spot_check "$start_check" && spot_check "$long_check")"
}

# Sets `origin`, and `checkpoint` to the name of the file.
prepare_work() {
    local saved=("$work"/{checkpoint*,part[s],origin.jso[n]})
    mkdir -p "$work"
    [[ ${#saved[@]} != 0 || -z $reused_sum ]] || reuse_replicas
    origin=null checkpoint=checkpoint
    [[ ${#saved[@]} == 0 && ! -f $work/earlier ]] || read_origin
    if [[ $origin != null ]] && is_by_this_code --argjson origin "$origin"; then
        origin=$(own_origin)
    elif [[ $origin != null && $may_resume == true ]] && passes_spot_checks; then
        say "  $summary: going on from earlier code's work, which passes the spot checks"
        origin=$(jq -c 'del(.code, .machine_code)' <<<"$origin")
        checkpoint=$(jq -r '.checkpoint // "checkpoint"' <<<"$origin")
    else
        [[ $origin == null ]] || say "  $summary: starting again, as the code has changed"
        rm -rf "$work"/{checkpoint*,parts,replicas,earlier,earlier.json}
        origin=$(own_origin)
    fi
    echo "$origin" >"$work/origin.json"
    mkdir -p "$work/replicas"
    [[ -d $work/parts ]] || rm -f "$work/replicas/from-1"
    [[ ! -f $work/earlier ]] || cp "$work/earlier" "$work/replicas/from-1"
}
