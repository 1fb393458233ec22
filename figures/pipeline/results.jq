# Adds to a figure the records of its jobs, which may be newer than the plan, and its fitted numbers.
include "lib";
include "fits";

# One number for each quantity. A quantity with a row for each curve stays in `rows` only.
def quantities:
  if .[0] | has("quantity") then map(select(.at | is_finite | not) | {key: .quantity, value: del(.quantity, .at)})
  else .[0] | to_entries | map(.value |= {value: .}) end
  | from_entries;

files as $files | $figure[0] as $whole | $whole
| .series[].jobs[] |= (.record = ($files[.table | sub("tsv$"; "json")] | fromjson) | .sha256 = .record.sha256 | .state = "cached")
| .fits |= with_entries(.key as $fit | .value |= (($files["\($folder)/\($fit).tsv"] | table_rows) as $rows
    | . + {command: fit_command($whole), table: "\(env.OUT)/fits/\($whole.name)-\($fit).tsv", $rows, quantities: ($rows | quantities)}))
