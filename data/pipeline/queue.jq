# Which jobs this make runs, why, and on how many threads.
include "data/pipeline/job-values";
include "data/pipeline/origin";
include "data/pipeline/verify";

def jobs_of($names): map(select(.name | IN(($names / " ")[]))) | jobs_of_figures;

def family: {program, flags: (.flags | del(.replicas, .["h-max"]))};

def settings: [.flags | del(.seed) | to_entries[] | "\(.key)=\(.value)"];

# Every table with a record that jq was given, as a job.
def cached_jobs:
  $ARGS.named | keys[] | select(test("-[0-9a-f]+[.]json$"))
  | {table: (rtrimstr("json") + "tsv")}
  | .record = first(records)
  | . + (.record.command | program_and_flags) | . + {family: family, settings: settings};

# The cached job that differs least from a new one, in at most two flags and the seed.
def nearest($cached):
  settings as $settings | . as $job
  | [$cached[] | select(($settings - .settings | length) <= 2 and .program == $job.program)
     | .flags as $old
     | [$old + $job.flags | keys_unsorted[] | select($old[.] != $job.flags[.])] | select(. != [])
     | (. - ["seed"]) as $others | select($others | length <= 2)
     | {$old, distance: ($others | length), changed: (if $others == [] then . else $others end)}]
  | min_by(.distance) | values;

# A flag that nobody has asked for, and that the cached job lacks, has been added to the program.
def with_novelty($cached):
  (.command | program_and_flags) as $job | ($job | nearest($cached)) as {$old, $changed}
  | ($changed | map("\(.) \($old[.] // "unset") → \($job.flags[.] // "unset")")) as $changes
  | .reason = "new parameters (\($changes | join(", ")))"
  | .added_flags = (.default_flags | map(select(IN($changed[]) and $old[.] == null)));

def height: .flags["h-max"] // 1 | tonumber;

# The folder of a cached job's end state, if decide.sh has found it.
def end_state:
  select(.record.end_state_sha256) | .table | sub("/(?<id>[^/]*)tsv$"; "/.work/\(.id)end")
  | select(IN(($ARGS.named.end_states / " ")[]));

# What $job can take from this cached one: its replicas, or if it is shorter its end state.
def offer_to($job):
  select(replica_count <= ($job | replica_count) and height <= ($job | height))
  | (.record + {table, replicas: replica_count, seconds: .record.cpu_seconds}
     + {share: (replica_count / ($job | replica_count) * height / ($job | height))}
     + {end_state: (end_state // null)}) as $offer
  | if height < ($job | height) then $offer + {h_max: height} | select(.end_state)
    else $offer | select(.replicas_sha256 and .share < 1) end
  | select(.refuted == null and (is_by($job.build) or (is_cheap | not)));

def reuse_text:
  replica_count as $count | .reused
  | if .h_max then "going on from h = \(.h_max), where a cached run ended"
      + if .replicas < $count then ", for its \(.replicas | plural("replica"))" else "" end
    else "only replicas \(.replicas + 1) to \($count), as the first \(.replicas) are in the cache"
    end;

# More replicas, or a larger h-max, cost only what is new.
def with_reused_work($cached):
  select(.keeps_replicas) | . as $job | (.command | program_and_flags | family) as $family
  | [$cached[] | select(.family == $family) | offer_to($job)]
  | max_by(.share) | values as $reused
  | $job | . + {$reused, seconds: (.seconds * (1 - $reused.share))} | .reason = reuse_text;

# A job that `may_resume` can go on from work that earlier code began; see origin.jq.
def to_simulate($fresh):
  (if any(.reason == "not in the cache") then [cached_jobs] else [] end) as $cached
  | map(if .too_new then empty
        elif $fresh then .reason = "FRESH=1"
        elif .reason == "not in the cache" then
          with_reused_work($cached) // with_novelty($cached) // .
        elif IN(.state; "missing", "refuted") then .
        elif is_due_for_repeat then .reason = "it is from earlier code, and cheap"
        else empty end
        | .may_resume = ($fresh or .state == "earlier" | not));

# A job gets threads in proportion to its part of the work, but keeps eight replicas a thread, which
# fill a vector of AVX2.
def threads($total):
  (replica_count - (.reused | select(.h_max == null).replicas // 0)) as $new
  | ($new / (env.TSAW_PARTS | tonumber? // 1) | ceil) as $each
  | if (env.THREADS // "") != "" then [(env.THREADS | tonumber), $each] | min
    else [1, ([cores * .seconds / $total, $each / 8] | min | round)] | max end;

# The longest go first.
def queued($task):
  (total_seconds + 0.001) as $total
  | sort_by(-.seconds) | map(. + {$task, threads: threads($total)});

def cost_text:
  "about \(total_seconds | duration) of CPU time"
  + if env.EXECUTOR == "slurm" then ", through Slurm." else
      ([total_seconds / cores, (.[] | .seconds / .threads)] | max | duration) as $wait
      | ", or \($wait) on \(cores | plural("core"))."
    end
  + if env.SCALE == "paper" and total_seconds > 60
    then " SCALE=quick takes seconds a figure. After Ctrl-C, the same make resumes." else "" end;

def announcement($doing; $do):
  select(length > 0)
  | if env.TSAW_DRY_RUN == "" then "\($doing) \(length | plural("job")): \(cost_text)"
    else "Would \($do) \(length | plural("job")): \(cost_text)", (.[] | "  \(.summary): \(.reason)")
    end;

def kernel_notice:
  select(any(.kernel == "reference" and .flags.variant == null
             and (.command | contains(" --ties ") | not)))
  | "The model's code or a fast kernel has changed since the kernels were tested, so the jobs use "
    + "the slow reference step (see c/README.md).";

def added_flag_notice:
  first(.[] | select(.added_flags[0]))
  | "\(.program) has a new flag --\(.added_flags[0]), so its commands are no longer the "
    + "cached ones. If its default leaves the tables as they are, declare the flag with "
    + ".showing = SHOWN_IF_CHANGED, and they will be found again.";

def refusal:
  map(select(.state == "damaged") | "\(.table) is not used: \(.reason).") | select(length > 0)
  | .[], "Restore such a table and its record with git, or delete the table to simulate it again.";

# A command has the checksum of the landscape that it starts on. So the jobs that print those run
# first, and the rest are planned again.
def landscapes_for($jobs):
  def start_id: .command | command_flags.start // "" | sub(".*/"; "") | rtrimstr(".tsv");
  [$jobs[] | select(.flags.start) | start_id] as $starts
  | map(select(.id | IN($starts[]))) | map(.id) as $ids
  | map(select(awaits_landscape or (start_id | IN($ids[])) | not));

# Takes the figures with their states. The jobs $done have run in this make. Each key of the result
# becomes a file, with a line for each item of its list, on which tables.sh acts.
def decision($outcomes; $done):
  jobs_of_figures as $all | jobs_of(env.TSAW_SHOWN) as $shown
  | def not_done: map(select(.id | IN($done[]) | not));
    ($shown | not_done | to_simulate($ARGS.named.fresh) | queued("simulate")) as $new
  | ($new | INDEX(.id)) as $is_new | ($new | landscapes_for($shown)) as $first
  | verification($all; jobs_of(env.TSAW_VERIFIED)) as $verification
  | ($verification.repeats | not_done | map(select($is_new[.id] | not)) | queued("repeat"))
    as $repeats
  | ($new + $repeats) as $queue | ($queue | INDEX(.id)) as $is_queued
  | (if env.TSAW_DRY_RUN != "" then [] elif $first == [] then $queue else $first end
     | map(with_origin($outcomes))) as $now
  | {
      spot_checks: [($all[] | select($is_queued[.id] | not)), $now[]
                    | "\(.build.machine_code) \(.unchecked[]?)"] | unique,
      refusal: [($shown | map(select($is_new[.id] | not)) | refusal),
                (select($first == [] and any($new[]; awaits_landscape))
                 | "A landscape has changed since this make planned its runs. Give it again.")],
      announcement: [
        ($queue | kernel_notice, added_flag_notice),
        ($shown | select(length > 0 and $queue == [] and env.TSAW_DRY_RUN != "")
         | "No job would run: the cache has \(length | plural("table")) for this."),
        ($new | announcement("Simulating"; "simulate")),
        ($repeats | announcement("Repeating"; "repeat")), $verification.notes[]],
      jobs: [$now[].id], more_jobs_follow: [select($first != []) | true],
      queue: [$now[] | {id, summary, threads, seconds: cost, flags, reused} | tojson],
      repeat_count: [$repeats | length], failures: $verification.failures,
      earlier_code: [$shown | earlier_code_text + " make verify-NAME repeats a figure."],
      is_settled: [select($queue == [] and all(.complete) and (any($all[]; .failed_check) | not))
                   | true]
    }
  + ($now | map({key: "job-\(.id)", value: [job_values | as_named_values]}) | from_entries)
  + (map({key: "state-\(.name)", value: [tojson]}) | from_entries);
