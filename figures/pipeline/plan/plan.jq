# Joins an expanded spec with the programs' $answers about its runs, fits and claims.
include "env/read";
include "figures/pipeline/plan/labels";

def job: {
  id, command, table: "\(env.DATA)/\(.id).tsv",
  program: (.command | split(" ") | first), flags: (.command | command_flags),
  kernel, estimated_seconds: (.cpu_seconds | plain_number)
};

def shell_word: if test("\\A[A-Za-z0-9=+,./:_-]+\\z") then . else @sh end;

def command($program): ["tsaw-\($program)", .[]] | map(shell_word) | join(" ");

def fit_table($figure): "\(env.OUT)/fits/\($figure.name)-\(.).tsv";

# Runs count from 1, or from the end as −1.
def chosen_jobs($figure):
  . as {$where, $run} | $figure.series[.series[]] | .jobs + [.file | values]
  | if $run == null then .[] else
      .[$run | tonumber | if . > 0 then . - 1 else . end]
      // ("\($where).run: the series has only \(length) at this scale\n" | halt_error(1))
    end;

def threshold_words:
  with_entries(select(.key | IN("lattice", "deposit", "degree", "graph-seed", "graph", "checksum",
                                "largest-component")))
  + if .lattice == "geometric" then {L} else {} end
  | to_entries | map("--\(.key)=\(.value)");

# tsaw-threshold reads no tables: it takes the geometry and the deposit of the series.
def fit($name; $figure; $answer):
  [chosen_jobs($figure)] as $jobs
  | [$jobs[].table, (.fits[] | fit_table($figure))] as $inputs
  | (if .program != "threshold" then $inputs
     elif $jobs[0].flags | . == null or has("variant")
     then "\(.where): a threshold is predicted only for runs of the paper's model\n" | halt_error(1)
     else $jobs[0].flags | threshold_words end) as $subjects
  | .program as $program
  | {program, fits, where, $inputs, table: ($name | fit_table($figure))}
  + {command: (.words + $subjects | command($program))} + ($answer | {method, weights});

def imported($table): {path, $table, command: (.words + [.path] | command("import"))};

def series($table; $jobs):
  .keeps_replicas as $keeps_replicas
  | {"label", from, jobs: ($jobs | map(job + {$keeps_replicas}))}
  + if .file then {file: (.file | imported($table))} else {} end;

def claim($figure; $rule):
  del(.words) + {$rule, command: ([.words[], (.fits[] | fit_table($figure))] | command("verdict"))};

($answers | split("\n\n") | map(named_values)) as $answers
| def answers: .where as $where | $answers[] | select(.where == $where);
  "\(env.WORK)/imports/\(.name)" as $imports
| .series |= with_entries("\($imports)-\(.key).tsv" as $table | .value |= series($table; [answers]))
| . as $figure
| .fits |= with_entries(.key as $name | .value |= fit($name; $figure; first(answers)))
| .claims |= map(claim($figure; {where: "rule"} | answers | .method))
| with_true_labels
