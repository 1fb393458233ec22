# Reading a job's record, which store.sh writes; data/README.md explains the keys. These take a job.
include "figures/pipeline/old/records";

def record_path: .table | rtrimstr("tsv") + "json";
def record_text: file(record_path) // "";

def replica_count: .flags.replicas // 1 | tonumber;

def work_folder: "\(env.DATA)/.work/\(.id)";

def is_record:
  type == "object" and ([.command, .sha256] | all(type == "string"))
  and (.format > 2 or (.format == 2 and (.spot_checks | type) == "array"));

# The file has one record, or after a merge one a line.
def records:
  record_text | (fromjson? // (select(startswith("{\"")) | lines | fromjson?))
  | objects | in_present_format | select(is_record);

# ── Spot checks: two runs that take seconds, and that a change in the code is likely to alter.

# 64 sites, or 16 where even those would take long. A geometric graph needs room for its reach.
def small_side:
  if .lattice == "cubic" or (.lattice != "geometric" and (.["h-max"] // 0 | tonumber) > 1e5)
  then 4 else 8 end;

# A flag that is given twice has its last value. An edge list has no smaller size, so a geometric
# graph stands in; nor has a landscape to start on, so the start is flat.
def long_check:
  .flags as $flags
  | def at_most($flag; $most):
      ($flags[$flag] | values | select(. != "auto" and tonumber > $most) | " --\($flag) \($most)")
      // "";
    def without($names): .command | gsub(flag_pattern($names | join("|")); "");
    if $flags.graph then without(edge_list_flags) + " --lattice geometric --L 8 --arith double"
    elif $flags.start then without(["start", "start-checksum"]) + at_most("L"; $flags | small_side)
    else .command + at_most("L"; $flags | small_side) end
  + at_most("replicas"; 1);

def spot_check_commands: {start: "\(.command) --only-start", long: long_check};

def refuted_record:
  .record + {refuted: ({date: (now | floor | todate)} + (.build | {code, machine_code}))};
