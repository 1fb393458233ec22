# "3 of 12 jobs done, about 2 min left". $finished holds the estimated and the real CPU seconds of each
# finished job, and their ratio corrects the estimate for the rest.
include "lib";

[$queue | split("\n")[] | split("\t")[1] | values | tonumber] as $all
| [range(0; $finished | length; 2) | $finished[.]] as $estimates
| (($finished | add) - ($estimates | add)) as $spent
| (($spent + 10) / (($estimates | add) + 10) * (($all | add) - ($estimates | add))) as $unfinished
| (env.CORES | tonumber) as $cores
| "  \($estimates | length) of \($all | length) jobs done"
  + if ($estimates | length) == ($all | length) then "" else
      ", about \([($spent + $unfinished) / $cores - $elapsed, $unfinished / $cores / 3] | max | duration) left" end
