# What several steps say of judged jobs.
include "env/text";

def cores: env.CORES | tonumber;

def total_seconds: map(.seconds) | add // 0;

def is_cheap: .seconds <= 10;

# A record without fingerprints cannot tell a new comment from new code, so it is only marked.
def is_worth_renewing: .predates != [] and is_cheap and .evidence.has_fingerprints;

def few_files($most):
  if length > $most then .[:$most] + ["\(length - $most) more"] else . end | listed;

# A command has --variant and its own flags first.
def variant_flags: .flags | keys_unsorted | .[:index(["lattice"]) // 0];

# "roughness L=256 beta=1 eps=0.51"
def summary:
  {lattice: "square", deposit: "nn", boundary: "helical", arith: "exact", L: "auto"} as $usual
  | .flags as $flags
  | [(.program | ltrimstr("tsaw-")),
     (variant_flags[],
      "lattice", "degree", "graph", "deposit", "boundary", "arith", "L", "beta", "eps",
      "steps", "rule"
      | select($flags[.] and $flags[.] != $usual[.]) | "\(.)=\($flags[.])")]
  | join(" ");

# For the jobs of the figure $name: one sentence if some predate the code.
def mark($name):
  unique_by(.id) | length as $count | map(select(.state == "cached" and .predates != []))
  | select(length > 0)
  | "\(length) of \($count | plural("table")) of \($name) "
    + "\(if length == 1 then "predates" else "predate" end) the code: "
    + "\([.[].predates[]] | unique | few_files(12)) changed. "
    + "\(make_command("verify-\($name)")) settles it.";
