# What the scripts of one job must know of it, by name; see one-job.sh. This takes a queued job.
include "data/pipeline/record";

# Each replica of an end state is a file, so there may not be too many.
def keeps_end_state:
  .keeps_replicas and .end_state_mb != null and replica_count <= 1024
  and .end_state_mb <= (env.END_STATES_MB | tonumber);

def job_values:
  {id, summary, reason, command, table, kernel, threads, replicas: replica_count}
  + {task} # simulate, or repeat a cached table
  + {record: record_path, work: work_folder, recorded_at: .record.finished}
  + (.record | {recorded_sum: .sha256, first_made: (.first_made // .finished)})
  + {keeps_replicas, keeps_end_state: keeps_end_state, end_state_mb}
  + {is_small: (.memory_mb * .threads <= 64)}
  + {may_resume, origin, own_origin, old_checkpoint} # see origin.jq
  + {saved_origin: (file("\(work_folder)/origin.json") // "" | rtrimstr("\n"))}
  + {record_keys: {format: 2, command, seed: .flags.seed, table: "\(.id).tsv", threads,
                   executor: env.EXECUTOR, compiler: .build.compiler}}
  + {refuted_record: refuted_record}
  # The cached table that it goes on from, if any: with fewer replicas, or to a smaller h-max.
  + {reused} + (.reused | {
      reused_replicas: (.table // "" | rtrimstr("tsv") + "replicas"),
      reused_replicas_sum: .replicas_sha256, reused_h_max: .h_max,
      reused_end_state: .end_state, reused_end_state_sum: .end_state_sha256,
      trial_h_max: ([.h_max, 20] | min)
    });
