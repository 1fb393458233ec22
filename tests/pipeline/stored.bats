#!/usr/bin/env bats
# The committed data and verdicts.
load helpers

@test "the committed data is current, and gives the committed verdicts" {
    enter_whole_project
    cp -r "$ROOT/data/paper" data/
    run -0 make -n claims SCALE=paper
    says 'No job would run' || { echo 'After a change to the C, run make vouch.' && false; }
    simulates 0 claims SCALE=paper
    never_says predate
    cmp data/paper/claims.json "$ROOT/data/paper/claims.json"
    jq -e 'all(.ours and .error and (.remedy or .verdict != "inconclusive"))
        and all(.where or (.original | not))' data/paper/claims.json
    # Every id and field of the first release is still there.
    jq -e --slurpfile old "$ROOT/tests/fixtures/format-1.claims.json" '$old[0] as $old
        | ($old | map(.id)) - map(.id) == [] and all(($old[0] | keys) - keys == [])' \
        data/paper/claims.json
}
