# A job's provenance record, format 1. data/README.md explains the keys.
include "lib";
include "sources";

([$receipt | split("\n")[] | split("\t") | select(length == 2) | {key: .[0], value: .[1]}] | from_entries) as $used
| {
    format: 1, $command, seed: ($command | command_flags.seed), $table, $sha256, $probe,
    steps: ($used.steps | tonumber), cpu_seconds: ($used.cpu_seconds | tonumber),
    memory_mb: ($used.memory_mb | tonumber), $threads, $kernel, executor: env.EXECUTOR, host: $used.host,
    finished: (now | floor | todate), commit: ($commit | rtrimstr("\n")),
    compiler: ($settings | sub("\\s+$"; "") | gsub(" +"; " ")),
    sources: ($sources | sources_of($command | split(" ")[0]))
  }
