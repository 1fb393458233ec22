# What the states of tables mean to later steps, and to the user. rule.jq gives those states.

def is_cheap: .seconds <= 10;

def is_due_for_repeat: .state == "earlier" and is_cheap;

def is_usable: IN(.state; "current", "earlier");

def jobs_of_figures: [.[].series[].jobs[]] | unique_by(.id);

def total_seconds: map(.seconds) | add // 0;

def lacks_long_check: any(.record.spot_checks[]; .kind == "long") | not;

def commit_text: .record.commit | sub("^(?<start>[0-9a-f]{7})[0-9a-f]{33}"; .start);

# For a list of jobs: what to say if some of their tables are from earlier code.
def earlier_code_text:
  length as $all | map(select(.state == "earlier")) | select(length > 0)
  | (sort_by(.record.finished) | map(commit_text) | distinct) as $commits
  | (if $all == 1 then "The table is"
     elif length == 1 then "1 of \($all) tables is" else "\(length) of \($all) tables are" end)
    + " from earlier code (commit\(if $commits[1] then "s" else "" end) \($commits | few(3))). "
    + "Spot checks show no change, but can miss one that a full repeat would find."
    + (map(select(lacks_long_check)) | if . == [] then "" else
        " For \(length) of them there is none of the real length, so a change that acts late would "
        + "not show." end);

def status_line:
  ([.] | jobs_of_figures) as $jobs
  | ($jobs | map(select((is_usable | not) or is_due_for_repeat))) as $to_run
  | (.name | pad(17))
  + (if any($jobs[]; .state == "damaged") then "DAMAGED"
     elif $to_run != [] then "\($to_run | total_seconds | duration) CPU"
     elif any($jobs[]; .state == "earlier") then "earlier code"
     else "current" end | pad(14))
  + .title;
