# Reads what earlier releases stored beside a table, as records of the present format. It changes
# no file.
#
# Format 1 had the checksum of the job's small run as `probe`, and later that of its start as
# `start`. What verify and vouch found was in a ledger, checks.jsonl. A checkpoint had the probe in
# its name, and the parts of a job had it in a file called `maker`.

def ledger_lines_about($sha256):
  ("\(env.DATA)/checks.jsonl", "data/\(env.SCALE)/checks.jsonl") as $path
  | file($path) | values | split("\n")[] | select(contains($sha256)) | fromjson? | objects;

def old_spot_checks($command):
  [{kind: "small", command: "\($command) --miniature", checksum: (.probe / "+" | first)},
   {kind: "start", command: "\($command) --only-start", checksum: .start}
   | select(IN(.checksum; null, "none") | not)];

# Its code counts as earlier code. A check that the table passed has the latest checksums.
def in_present_format:
  if .format != 1 or (.probe | type) != "string" then . else
    . as {$sha256, $command}
    | ([ledger_lines_about($sha256 | tostring)] | sort_by(.date)) as $checks
    | ([., ($checks[] | select(.same))] | last | old_spot_checks($command)) as $spot_checks
    | ($checks | map(select(.repeated == "in full")) | last | select(.same == false) // null)
      as $refutation
    | del(.probe, .start, .code, .mixed, .fingerprints, .sources)
    + {format: 2, $spot_checks} + if $refutation then {refuted: ($refutation | {date})} else {} end
  end;

# Takes a job, its checkpoint's path and its maker's text. Gives the origin of an unfinished run.
def old_origin($checkpoint; $maker):
  .command as $command
  | first($checkpoint, $maker | values | capture("(?<probe>\\b[0-9a-f]{16})(\\.[0-9]+)?$"))
  | {commit: "unknown", checkpoint: "checkpoint-\(.probe)"}
  + {spot_checks: old_spot_checks($command)};
