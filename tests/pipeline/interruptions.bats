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
    output=$(<make.log)
    says 'The runs are saved: give the same make command again'
    never_says Error
    never_says 'did not finish'
    run -0 make audit-tiny
    says 'interrupted, but saved'
    [[ $(echo build/run.*) == 'build/run.*' ]]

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

@test "an interruption during a report of progress ends with our message, and with no other" {
    make_tiny_slow
    edit_spec '.series.curves.flags["h-max"] *= 50'
    # This jq pauses before it reads the jobs' events, so that the signal arrives in that pause.
    mkdir slow
    printf '%s\n' '#!/bin/sh' 'case $* in *progress.jsonl*) : >reporting && sleep 1 ;; esac' \
        "exec $(command -v jq) \"\$@\"" >slow/jq
    chmod +x slow/jq
    PATH=$PWD/slow:$PATH start_make tiny
    eventually test -e reporting
    kill -TERM -- "-$MAKE_PID"
    eventually group_is_gone
    output=$(<make.log)
    never_says jq
    [[ $(grep -v '^make' make.log | tail -n 1) == 'Interrupted. The runs are saved'* ]]
}

@test "a damaged checkpoint is reported, and the job starts again" {
    make_tiny_slow
    start_make tiny
    kill -TERM -- "-$MAKE_PID"
    eventually group_is_gone
    truncate -s -100 data/quick/.work/*/checkpoint
    simulates 1 tiny
    says 'is damaged'
    table_matches_its_command
}

@test "a checkpoint of earlier code is resumed only if it passes its spot checks" {
    make_tiny_slow
    start_make tiny
    kill -TERM -- "-$MAKE_PID"
    eventually group_is_gone
    cp -r data/quick saved
    change_the_code_harmlessly
    simulates 1 tiny
    says resuming
    says 'The table is from earlier code'
    table_matches_its_command

    rm -r data/quick && mv saved data/quick
    change_sigma_if 'walk->time > 100 * lattice_sites(\&walk->model->lattice)'
    simulates 1 tiny
    says 'starting again, as the code has changed'
    never_says 'earlier code'
    table_matches_its_command
}

# Usage: progress ID JOBS EVENTS
progress() { CORES=2 project_jq data/pipeline/progress.jq "$2 | progress(\"$1\"; $3)" -nr; }

@test "there is one estimate of the time left, in which a running job's own counts" {
    run -0 progress b '[{id: "a", summary: "A", seconds: 30, threads: 1},
                        {id: "b", summary: "B", seconds: 1, threads: 1}]' \
        '[{id: "a", at: 0}, {id: "b", at: 0}, {id: "a", at: 5, left: 33},
          {id: "b", at: 6, finished: true}]'
    [[ $output == '  1 of 2 jobs done, about 32 s left' ]]
}

@test "a job far slower than planned is believed at once, unless trapping may speed it up" {
    local -A left=([1]='50 min' [inf]='9 min')
    local beta job='id: "a", summary: "A", seconds: 600, threads: 1'
    for beta in "${!left[@]}"; do
        run -0 progress a "[{$job, flags: {beta: \"$beta\"}}]" \
            '[{id: "a", at: 0}, {id: "a", at: 60, percent: 2, left: 3000}]'
        [[ $output == "  A: 2%; 0 of 1 jobs done, about ${left[$beta]} left" ]]
    done
}

@test "edits and a second make during a run give one job and a true record" {
    make_tiny_slow
    start_make tiny
    local code
    code=$(jq -r '.programs["tsaw-roughness"].code' build/code.json)
    change_the_code_harmlessly
    make build/bin/tsaw-roughness
    cp "$ROOT/$ROUGHNESS" "$ROUGHNESS"
    simulates 0 tiny
    edit_spec '.series.curves.flags.L = 13'
    wait "$MAKE_PID"
    [[ $(jq -r .code data/quick/*.json) == "$code" ]]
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
