#!/usr/bin/env bats
# Signals, damage, full disks and company.
load helpers

setup() { enter_tiny_project; }
teardown() { stop_make; }

@test "after Ctrl-C, SIGTERM and SIGKILL the same make resumes, and ends with the right bytes" {
    make_tiny_slow
    start_make tiny
    kill -INT -- "-$MAKE_PID"
    eventually group_is_gone

    start_make tiny
    eventually grep resuming make.log
    kill -TERM "$MAKE_PID"
    eventually group_is_gone

    start_make tiny
    eventually grep resuming make.log
    kill -KILL -- "-$MAKE_PID"
    eventually group_is_gone
    run ! ls data/quick/*.tsv

    simulates 1 tiny
    says resuming
    table_matches_its_command
}

@test "a damaged checkpoint is reported, and the job starts again" {
    make_tiny_slow
    start_make tiny
    kill -TERM -- "-$MAKE_PID"
    eventually group_is_gone
    truncate -s -100 data/quick/.work/*/checkpoint-*
    simulates 1 tiny
    says 'is damaged'
    table_matches_its_command
}

@test "edits and a second make during a run give one job and a true record" {
    make_tiny_slow
    start_make tiny
    local source_sum
    source_sum=$(sha256sum <c/measure/variance.c | cut -c 1-12)
    echo '/* a remark */' >>c/measure/variance.c
    simulates 0 tiny
    edit_spec '.series.curves.flags.L = 13'
    wait "$MAKE_PID"
    [[ $(jq -r '.sources["c/measure/variance.c"]' data/quick/*.json) == "$source_sum" ]]
    grep -q -- '--L 96' data/quick/*.json
    table_matches_its_command
}

@test "a full disk is an error, and the old data stays" {
    simulates 3 tiny
    sha256sum data/quick/*.{tsv,json} >sums
    local table file
    for file in table.part receipt record; do
        for table in data/quick/*.tsv; do
            rm -rf "data/quick/.work/$(basename "$table" .tsv)"
            mkdir -p "data/quick/.work/$(basename "$table" .tsv)"
            ln -s /dev/full "data/quick/.work/$(basename "$table" .tsv)/$file"
        done
        run -2 make -k tiny FRESH=1
        says 'No space left'
        sha256sum --check --quiet sums
    done
}

@test "jobs wait for each other when the memory would not hold them all" {
    edit_spec '.series.curves.flags.L = 128'
    simulates 3 -j3 tiny MEMORY_MB=30
    says 'waiting for'
}
