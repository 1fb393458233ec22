# Joins the figures, their jobs and the cache's records into the plan. A job is cached, stale (to be
# simulated) or damaged (to be reported), and has a reason for that.
include "lib";

def lines: split("\n")[] | select(. != "");

def is_record: type == "object" and (.format | type) == "number" and ([.command, .sha256, .probe] | all(type == "string"));

# Says how a new job differs from the most similar one in the cache.
def novelty($known):
  . as $job
  | [$known[] | select(.program == $job.program) | .flags as $old
     | [($old + $job.flags | keys_unsorted[]) | select($old[.] != $job.flags[.])]
     | (. - ["seed"]) as $others | select(length > 0 and ($others | length) <= 2)
     | {distance: ($others | length), text: (if $others == [] then . else $others end
        | map("\(.) \($old[.] // "unset") → \($job.flags[.] // "unset")") | join(", "))}]
  | if length > 0 then "new parameters (\(min_by(.distance).text))" else "not in the cache" end;

def state($known):
  if .record.format > 1 then ["damaged", "its record is in a newer format than this version reads"]
  elif $fresh then ["stale", "FRESH=1"]
  elif .sha256 == null then ["stale", if .record then "its table is missing" else novelty($known) end]
  elif .record == null then ["damaged", "its record is missing or garbled"]
  elif .record.sha256 != .sha256 then ["damaged", "it was edited or truncated: its checksum is not the recorded one"]
  elif .record.command != .command then ["damaged", "its record is of another command"]
  elif .record.probe != .probe then ["stale", "a change in the code alters its results"]
  else ["cached", "cached"] end;

(files | with_entries({
  key: (.key | sub(".*/"; "") | rtrimstr(".json")),
  value: ([.value | fromjson?] | map(select(is_record))[0])})) as $records
| ([$checksums | lines | {key: .[66:], value: .[:64]}] | from_entries) as $sums
| ([$probes | lines | split("\t") | {key: .[0], value: {probe: .[1], kernel: .[2]}}] | from_entries) as $probed
| [$runs | lines | split("\t")] as $rows
| ($rows | map(.[1] as $id | "\(env.DATA)/\($id).tsv" as $table | {key: $id, value: ({
      $id, $table, command: .[2], program: (.[2] | split(" ")[0]), flags: (.[2] | command_flags),
      steps: (.[3] | tonumber), memory_mb: (.[4] | tonumber),
      seconds: ($records[$id].cpu_seconds // (.[5] | tonumber)),
      sha256: $sums[$table], record: $records[$id]} + $probed[$id])}) | from_entries) as $jobs
| (if any($jobs[]; .sha256 == null) then [$records[] | values | .command | {program: split(" ")[0], flags: command_flags}] else [] end) as $known
| {
    figures: $figures[0] | map_values(.series |= map_values(.where as $where
      | .jobs = [$rows[] | select(.[0] == $where) | .[1]] | del(.runs))),
    jobs: $jobs | map_values(state($known) as [$state, $reason] | . + {$state, $reason})
  }
