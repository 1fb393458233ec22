# What the article says of its own data: what it cost, and whether it holds for the present code.
# These take a list of figures' results.
include "data/pipeline/states";
include "paper/pipeline/markdown";

def all_records: jobs_of_figures | map(.record);

def cpu_time: all_records | map(.cpu_seconds) | add // 0 | duration;

def cost_text: "\(jobs_of_figures | length | plural("job")) and \(cpu_time) of CPU time";

def cost_row($name): {
  target: ($name | escaped), jobs: (jobs_of_figures | length),
  steps: (all_records | map(.steps) | add // 0 | power_of_ten), "CPU time": cpu_time,
  "largest memory": "\(all_records | map(.memory_mb) | max // 0) MB"
};

def cost_table:
  [(.[] | .name as $name | [.] | cost_row($name)), cost_row("all, each job once")]
  | table([":--", "--:", "--:", "--:", "--:"]);

def evidence_text:
  jobs_of_figures
  | (earlier_code_text | escaped)
    // "The present code made all \(length) tables, or repeated them in full.";

def title_page_notice:
  if env.SCALE != "quick" then ""
  else "QUICK SCALE: all numbers and figures are from small runs; "
    + "the prose describes the full ones." end;
