# A table's origin says which code made it, and what that code's spot checks gave. It is settled
# before the job runs, and goes into the record. These take a queued job.
include "data/pipeline/rule";

# A user's program that refuses so small a run goes without that check.
def own_origin($outcomes):
  .build as {$code, $machine_code}
  | ($ARGS.named.commits | named_values) + {$code, $machine_code} + {spot_checks: [
      spot_check_commands | to_entries[]
      | {kind: .key, command: .value, checksum: $outcomes["\($machine_code) \(.value)"]}
      | select(.checksum | is_failure | not)]};

# That of an unfinished run, if there is one. It is empty if nothing says who began that run.
def saved_origin:
  work_folder as $work
  | ($ARGS.named.checkpoints / " " | map(select(startswith("\($work)/"))) | first) as $checkpoint
  | (file("\($work)/origin.json") | values | fromjson? // {})
    // old_origin($checkpoint; file("\($work)/maker")) // ($checkpoint | values | {});

# The cache's rule also holds for the work that a job goes on from, whether that is an unfinished
# run or another table's. If that work must go, the job has no `origin`, but only its `own_origin`.
def with_origin($outcomes):
  own_origin($outcomes) as $own | (saved_origin // .reused // $own) as $so_far
  | (.record = {spot_checks: []} + $so_far | state_of_whole_table($outcomes)) as $standing
  | . + {own_origin: $own, old_checkpoint: $so_far.checkpoint}
  | .unchecked = [$standing.unchecked[]?, ($own.spot_checks[] | select(.checksum == null).command)]
  | if $standing.state == "current" then .origin = $own
    elif $standing.state == "earlier" and .may_resume and $so_far != {} then
      # No one code makes the whole table. A shorter run's checks do not reach this one's length.
      .origin = ($so_far | {commit, study_commit} | del(.[] | nulls))
        + {code: null, machine_code: null}
        + {spot_checks: [$so_far, (select($so_far.h_max) | $own) | .spot_checks[]] | distinct}
    else . end;
