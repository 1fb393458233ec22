# A list of jobs as the lines of a queue, longest first.

# A job gets threads in proportion to its part of the work, but keeps eight replicas a thread, which is
# one full vector.
def threads($total):
  if env.THREADS then env.THREADS else
    [1, ([(env.CORES | tonumber) * .seconds / $total, (.flags.replicas | tonumber) / 8] | min | round)] | max
  end;

def summary:
  .flags as $flags | {lattice: "square", deposit: "nn", boundary: "helical", arith: "exact", L: "auto"} as $usual
  | [.program, (("lattice", "deposit", "boundary", "arith", "L", "beta", "eps", "steps", "rule")
     | select($flags[.] and $flags[.] != $usual[.]) | "\(.)=\($flags[.])")] | join(" ");

def queue:
  (map(.seconds) | add + 0.001) as $total | sort_by(-.seconds)[]
  | [.id, .seconds, threads($total), .probe, .kernel, summary, .reason, .command] | map(tostring) | join("\t");
