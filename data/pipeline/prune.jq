# Which cached jobs the plans still need. It takes the list of plans, with the records as files.
include "data/pipeline/queue";

# A job that is yet to run may go on from any of its family. While a landscape is missing, no plan
# has the whole command of a run that starts on it.
def needed_tables($present):
  jobs_of_figures as $planned | ($planned | INDEX(.table)) as $is_planned
  | def is_awaited: $is_planned[.] and (IN($present[]) | not);
    [$planned[] | select(.keeps_replicas and (.table | is_awaited))
     | .command | program_and_flags | family] as $families
  | $planned[].table,
    (cached_jobs | select(IN(.family; $families[]) or (.flags.start // "" | is_awaited)).table);
