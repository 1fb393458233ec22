# Joins an expanded spec with the programs' $answers about its runs, fits and claims. It uses
# labels.jq.

def job($sums):
  (.command | split(" ") | first) as $program
  | "\($program | ltrimstr("tsaw-"))-\($sums[.file][:12])" as $id
  | {$id, command, table: "\(env.DATA)/\($id).tsv", $program, flags: (.command | command_flags)}
  + {kernel, estimated_seconds: (.cpu_seconds | plain_number)}
  | .summary = summary;

# From a statistic's --help.
def method_and_weights:
  .text / "\n\n" | map(gsub("\n"; " "))
  | {method: .[1], weights: (map(select(startswith("Weights: "))[9:]) | first)};

def shell_word: if test("\\A[A-Za-z0-9=+,./:_-]+\\z") then . else @sh end;

def command($program): ["tsaw-\($program)", .[]] | map(shell_word) | join(" ");

def fit_table($figure): "\(env.OUT)/fits/\($figure.name)-\(.).tsv";

# Runs count from 1, or from the end as −1.
def chosen_jobs($figure):
  . as {$where, $run} | $figure.series[.series[]] | .jobs + [.file | values]
  | if $run == null then .[] else
      .[$run | tonumber | if . > 0 then . - 1 else . end]
      // fail("\($where).run: the series has only \(length) at this scale")
    end;

def fit($name; $figure; $answer):
  [chosen_jobs($figure)] as $jobs
  | [$jobs[].table, (.fits[] | fit_table($figure))] as $inputs
  | (if .program != "threshold" then $inputs # it takes only the geometry and the deposit
     elif $jobs[0].flags | . == null or has("variant")
     then fail("\(.where): a threshold is predicted only for runs of the paper's model")
     else $inputs[:1] end) as $subjects
  | .program as $program
  | {program, fits, where, $inputs, table: ($name | fit_table($figure))}
  + {command: (.words + $subjects | command($program))} + ($answer | method_and_weights);

def imported($table): {where, path, $table, command: (.words + [.path] | command("import"))};

def series($table; $jobs):
  .keeps_replicas as $keeps_replicas
  | {"label", from, jobs: ($jobs | map(. + {$keeps_replicas}))}
  + if .file then {file: (.file | imported($table))} else {} end;

def claim($figure; $rule):
  del(.words) + {$rule, command: ([.words[], (.fits[] | fit_table($figure))] | command("verdict"))};

def plan($texts; $sums):
  ($texts | map(named_values + {text: .}) | group_by(.where) | INDEX(first.where)) as $answers
  | def answers: $answers[.where][]?;
    "\(env.WORK)/imports/\(.name)" as $imports
  | .series |= with_entries("\($imports)-\(.key).tsv" as $table
      | .value |= series($table; [answers | job($sums)]))
  | . as $figure
  | .fits |= with_entries(.key as $name | .value |= fit($name; $figure; first(answers)))
  | .claims |= map(claim($figure; {where: "rule"} | answers | method_and_weights.method))
  | with_true_labels;
