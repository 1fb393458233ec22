# Which end states do not fit into END_STATES_MB.
include "data/pipeline/record";

def seconds_behind:
  {table: sub("/[.]work/(?<id>[^/]*)end$"; "/\(.id)tsv")} | first(records).cpu_seconds // 0;

# Takes the queue, and what du prints. Those that a queued job needs stay first, then the costliest.
def beyond_budget($sizes):
  [.[].reused.end_state] as $needed | [$sizes | lines / "\t" | select(last != "total")]
  | sort_by(last | IN($needed[]), seconds_behind) | reverse
  | reduce .[] as [$size, $folder] ({room: (1024 * (env.END_STATES_MB | tonumber)), beyond: []};
      if ($size | tonumber) <= .room then .room -= ($size | tonumber) else .beyond += [$folder] end)
  | .beyond[];
