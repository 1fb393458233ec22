#!/usr/bin/env bats
# The pipeline on a real Slurm, with two nodes on this machine.
load pipeline/helpers

setup_file() {
    export CLUSTER SLURM_CONF
    CLUSTER=$(mktemp -d /tmp/tsaw-slurm.XXXXXX)
    SLURM_CONF=$CLUSTER/slurm.conf
    bash "$ROOT/tests/local-slurm.sh" start "$CLUSTER" 3>&-
}

queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

teardown_file() {
    eventually queue_is_empty
    bash "$ROOT/tests/local-slurm.sh" stop "$CLUSTER"
    rm -rf "$CLUSTER"
}

setup() { enter_tiny_project; }
teardown() { stop_make; }

@test "jobs run on both nodes with their own and the site's options, and give the local bytes" {
    edit_spec '.series.curves.flags += {L: 96, "h-max": 800}
        | .series.curves.flags.eps = [0.7, 0.72, 0.74, 0.76, 0.78, 0.8]'
    simulates 6 figures EXECUTOR=slurm -j200 SLURM_OPTIONS="--comment='my site'"
    [[ $(jq -r .executor data/quick/*.json | sort -u) == slurm ]]
    table_matches_its_command
    run -0 squeue --noheader --states=all --format='%N %m %l %k'
    [[ $output =~ n1\ [0-9]+M\ 10:00\ my\ site && $output =~ n2\ [0-9]+M ]]
}

@test "a study's jobs run through Slurm too" {
    make new-study DIR=../sequel
    cd ../sequel
    borrow_build
    simulates 3 example EXECUTOR=slurm PARTS=2
    jq -se 'all(.executor == "slurm" and .parts == 2)' data/quick/*.json
    table_matches_its_command
}

@test "a cancelled job is not taken for finished, and the next make resumes it" {
    make_tiny_slow
    start_make tiny EXECUTOR=slurm
    scancel "$(squeue --noheader --format=%i)"
    local status=0
    wait "$MAKE_PID" || status=$?
    ((status != 0))
    grep -q 'did not finish' make.log
    run ! ls data/quick/*.tsv
    simulates 1 tiny EXECUTOR=slurm
    says resuming
    table_matches_its_command
}

parts_are_running() { (($(squeue --noheader --states=running | wc -l) == 4)); }

@test "a job's parts run on both nodes, a lost one is repeated alone, with the local bytes" {
    local settings
    read -ra settings < <(sed -n '/PARTS=/s/^    make mine //p' "$ROOT/env/README.md")
    edit_spec '.format = 2'
    make_tiny_slow
    simulates 1 tiny
    edit_spec '.series.curves.flags.replicas = 40'
    launch_make tiny "${settings[@]}"
    eventually parts_are_running
    [[ $(squeue --noheader --format=%N | sort -u | xargs) == 'n1 n2' ]]
    scancel "$(squeue --noheader --format='%i %j' | sed -n 's/ .*:17,24$//p')"
    if wait "$MAKE_PID"; then false; fi
    [[ $(grep -c 'replicas .* did not finish' make.log) == 1 ]]
    simulates 1 tiny "${settings[@]}"
    [[ $(grep submitting <<<"$output") == *'eps=0.7: submitting replicas 17 to 24' ]]
    [[ $(grep -c submitting <<<"$output") == 1 ]]
    table_matches_its_command
    jq -se 'map(select(.parts == 4 and .reused.replicas == 8))[0].steps
        == 5 * (map(.steps) | min)' data/quick/*.json
}

@test "Ctrl-C saves a checkpoint of each part, and a local make goes on from them" {
    make_tiny_slow
    edit_spec '.series.curves.flags.replicas = 32'
    CHECKPOINT_SECONDS=1000 launch_make tiny EXECUTOR=slurm PARTS=4
    eventually parts_are_running
    sleep 1
    kill -INT -- "-$MAKE_PID"
    eventually group_is_gone
    simulates 1 tiny
    [[ $(grep -c resuming <<<"$output") == 4 ]]
    table_matches_its_command
}

@test "an srun that exits 0 without a table is not trusted" {
    run -2 make tiny EXECUTOR=slurm SLURM_OPTIONS=true
    says 'did not finish'
}

@test "Ctrl-C saves a checkpoint" {
    make_tiny_slow
    CHECKPOINT_SECONDS=1000 launch_make tiny EXECUTOR=slurm
    eventually compgen -G 'data/quick/.work/*/table.part'
    sleep 0.5
    kill -INT -- "-$MAKE_PID"
    eventually group_is_gone
    has_checkpoint
    run -1 grep "did not finish" make.log
    simulates 1 tiny EXECUTOR=slurm
    says resuming
    table_matches_its_command
}

@test "make runs in a batch job that exports nothing" {
    printf '#!/bin/sh\nPATH=%s\nexport PATH\nmake tiny SCALE=quick EXECUTOR=slurm\n' "$PATH" >job
    sbatch --wait --export=NONE --ntasks=1 --mem=500M --output=job.log job || cat job.log
    [[ -s figures/out/quick/tiny.pdf ]]
}

# Usage: wrap_srun LINE…, which run before the real one.
wrap_srun() {
    printf '%s\n' '#!/bin/bash' "[[ \$1 != --version ]] || exec $(command -v srun) \$1" "$@" \
        "exec $(command -v srun) \"\$@\"" | install -D /dev/stdin wrapped/srun
}

@test "inside an srun step or an allocation, no more jobs run at once than it has processors" {
    make_tiny_slow
    edit_spec '.series.curves.flags |= . + {eps: [range(70; 76) / 100], "h-max": (.["h-max"] / 4)}'
    local start most now
    for start in srun salloc; do
        timeout 100 $start --ntasks=1 --cpus-per-task=2 --mem=500M \
            make simulate WANTED=tiny EXECUTOR=slurm FRESH=1 THREADS=1 -j200 3>&- &
        most=0
        while kill -0 $! 2>/dev/null; do
            now=$(pgrep -cf -- '^build/run.*--checkpoint ') || :
            most=$((now > most ? now : most))
            sleep 0.05
        done
        wait $!
        ((most == 2))
    done
    table_matches_its_command
}

@test "a job gets the memory with which it keeps the speed of its plan" {
    local flags=(--L 4096 --beta 1 --eps 0.7 --h-max 0.01 --replicas 8 --threads 1 --plan) megabytes
    edit_spec 'del(.fits) | .series.curves.flags += {L: 4096, eps: 0.7, "h-max": 0.01}'
    simulates 1 simulate WANTED=tiny EXECUTOR=slurm THREADS=1 SLURM_OPTIONS=--comment=large
    megabytes=$(squeue --noheader --states=all --format='%k %m' | sed -n 's/^large \(.*\)M/\1/p')
    ((megabytes > 400))
    cmp <("$BIN/tsaw-roughness" "${flags[@]}" | grep ^cpu_s) \
        <(ulimit -v $((1024 * megabytes)) && "$BIN/tsaw-roughness" "${flags[@]}" | grep ^cpu_s)
}

@test "a job that asks for more time than its partition allows runs within that limit" {
    edit_spec 'del(.fits) | .series.curves.flags.eps = 0.7'
    timeout 50 make simulate WANTED=tiny EXECUTOR=slurm SLURM_OPTIONS=--partition=short
    run -0 squeue --noheader --states=all --partition=short --format=%l
    says 5:00
}

# Slurm's shortest limit is a minute, so the first srun here acts out what Slurm then does.
@test "a job that runs out of time is submitted again, and goes on from its checkpoint" {
    make_tiny_slow
    wrap_srun 'mkdir once 2>/dev/null && { while [[ $1 == -* ]]; do shift; done; timeout 0.7 "$@"' \
        "echo 'slurmstepd: *** STEP 1.0 CANCELLED DUE TO TIME LIMIT ***' >&2; exit 143; }"
    PATH=$PWD/wrapped:$PATH simulates 1 tiny EXECUTOR=slurm
    says 'it is submitted again'
    says resuming
    table_matches_its_command
}

@test "the site's way to ask for memory replaces ours, and idle threads do not shorten the time" {
    edit_spec '.series.curves.flags += {L: 512, "h-max": 100000, eps: 0.55, replicas: 1}'
    local seconds
    seconds=$("$BIN/tsaw-roughness" --L 512 --beta 1 --h-max 100000 --replicas 1 --plan |
        sed -n 's/^cpu_seconds\t\([0-9]*\).*/\1/p')
    CHECKPOINT_SECONDS=0.1 start_make tiny EXECUTOR=slurm THREADS=2 SLURM_OPTIONS=--mem-per-cpu=123M
    run -0 scontrol show job "$(squeue --noheader --format=%i)"
    scancel --me
    says 'MinMemoryCPU=123M'
    says "TimeLimit=$(date -ud "@$((60 * (10 + seconds * 4 / 60)))" +%T)"
}
