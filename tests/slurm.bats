#!/usr/bin/env bats
# The pipeline on a real Slurm, with two nodes on this machine.
load pipeline/helpers

setup_file() {
    export CLUSTER SLURM_CONF
    CLUSTER=$(mktemp -d /tmp/tsaw-slurm.XXXXXX)
    SLURM_CONF=$CLUSTER/slurm.conf
    "$ROOT/env/local-slurm.sh" start "$CLUSTER" 3>&-
}

teardown_file() {
    "$ROOT/env/local-slurm.sh" stop "$CLUSTER"
    rm -rf "$CLUSTER"
}

setup() { enter_tiny_project; }
teardown() { stop_make; }

@test "jobs run on both nodes with their requests and the site's options, and give the local bytes" {
    edit_spec '.series.curves.flags += {L: 96, "h-max": 800, eps: [0.7, 0.72, 0.74, 0.76, 0.78, 0.8]}'
    simulates 6 figures EXECUTOR=slurm -j200 SLURM_OPTIONS="--comment='my site'"
    [[ $(jq -r .executor data/quick/*.json | sort -u) == slurm ]]
    table_matches_its_command
    run -0 squeue --noheader --states=all --format='%N %m %l %k'
    [[ $output =~ n1\ [0-9]+M\ 10:00\ my\ site && $output =~ n2\ [0-9]+M ]]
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

@test "an srun that exits 0 without a table is not trusted" {
    run -2 make tiny EXECUTOR=slurm SLURM_OPTIONS=true
    says 'did not finish'
}
