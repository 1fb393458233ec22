# Which end states do not fit into END_STATES_MB.
include "data/pipeline/record";

def seconds_behind:
  {table: sub("/[.]work/(?<id>[^/]*)end$"; "/\(.id)tsv")} | first(records).cpu_seconds // 0;

# Takes the queue, and the kilobytes of each folder.
def beyond_budget($sizes):
  [.[].reused.end_state] as $needed
  | $sizes | del(.total) | keys | sort_by(IN($needed[]), seconds_behind) | reverse
  | reduce .[] as $folder ({room: (1024 * (env.END_STATES_MB | tonumber)), beyond: []};
      ($sizes[$folder] | tonumber) as $size
      | if $size <= .room then .room -= $size else .beyond += [$folder] end)
  | .beyond[];
