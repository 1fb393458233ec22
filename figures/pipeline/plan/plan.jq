# Joins an expanded spec with the programs' $answers about its runs, fits and claims.
include "figures/pipeline/plan/labels";
include "figures/pipeline/plan/sweeps";

# `model_flags` say which model runs. `default_flags` are the program's others that the spec omits.
def job($sums):
  (.command | program_and_flags) as {$program, $flags}
  | "\($program | ltrimstr("tsaw-"))-\($sums[.file][:12])" as $id
  | [(.model_flags // "" | split(" "))[] | select($flags[.])] as $model_flags
  | [(.given / " ")[] | ltrimstr("--") | split("=") | first] as $given
  | {$id, command, table: "\(env.DATA)/\($id).tsv", $program, $flags, $model_flags}
  + {default_flags: (($flags | keys_unsorted) - $model_flags - $given)}
  + {kernel, estimated_seconds: (.cpu_seconds | plain_number)}
  + ({memory_mb, end_state_mb} | map_values(values | tonumber))
  | .summary = summary;

# From a statistic's --help.
def method_and_weights:
  .text / "\n\n" | map(gsub("\n"; " "))
  | {method: .[1], weights: (map(select(startswith("Weights: "))[9:]) | first)};

def shell_word: if test("\\A[A-Za-z0-9=+,./:_-]+\\z") then . else @sh end;

def command($program): ["tsaw-\($program)", .[]] | map(shell_word) | join(" ");

def fit_table($figure): "\(env.OUT)/fits/\($figure.name)-\(.).tsv";

# Runs count from 1, or from the end as −1.
def chosen_jobs($figure; $sweep):
  . as {$where, $run} | $figure.series[.series[]] | jobs_with($sweep) + [.file | values]
  | if $run == null then .[] else
      .[$run | tonumber | if . > 0 then . - 1 else . end]
      // fail("\($where).run: the series has only \(length) at this scale")
    end;

def fit($name; $figure; $sweep):
  [chosen_jobs($figure; $sweep)] as $jobs
  | [$jobs[].table, (.fits[] | fit_table($figure))] as $inputs
  | (if .program != "threshold" then $inputs # it takes only the geometry and the deposit
     elif $jobs[0].flags | . == null or has("variant")
     then fail("\(.where): a threshold is predicted only for runs of the paper's model")
     else $inputs[:1] end) as $subjects
  | .program as $program
  | {program, fits, where, expected_warnings, $inputs, table: ($name | fit_table($figure))}
  + {command: (.words + $subjects | command($program))};

def parts_of($name): [to_entries[] | select(.value.part_of == $name)];

# A fit that is made apart for each value has those parts beside it, as NAME.1, NAME.2 and so on. So
# has a fit of such fits. $earlier are the fits of series.
def with_parts($name; $figure; $earlier):
  . as $fit
  | (if .fits == [] then sweep_values($figure)
     else [.fits[] as $input | $earlier | parts_of($input)[].value.sweep] | distinct end) as $all
  | {($name): fit($name; $figure; {})}
  | if $all | length < 2 then . else
      .[$name].apart = ($all | map(keys_unsorted[] | symbol) | distinct | listed)
      | reduce range($all | length) as $i (.; "\($name).\($i + 1)" as $part | $all[$i] as $sweep
          | .[$part] = {part_of: $name, $sweep, "label": ($sweep | settings_text)} + ($fit
              | .fits |= map(. as $input
                  | first($earlier | parts_of($input)[] | select(.value.sweep == $sweep).key)
                    // $input)
              | fit($part; $figure; $sweep)))
    end;

def imported($table): {where, path, $table, command: (.words + [.path] | command("import"))};

# A command leaves out the usual rule, but beside other rules a curve needs its name.
def with_usual_ties: if any(.flags.ties) then map(.flags |= {ties: "uniform"} + .) else . end;

def series($table; $jobs):
  .keeps_replicas as $keeps_replicas
  | {"label", from, after, listed: (.listed // []), varies: ($jobs | varied_flags)}
  + {jobs: ($jobs | map(. + {$keeps_replicas}))}
  + if .file then {file: (.file | imported($table))} else {} end;

# A path tells a reader nothing, so a start is called by the seed of its landscape, or else by what
# the spec lists there. That is all that "across": "start" pools. Whatever else sets the landscapes
# apart becomes a flag such as start-beta, unless the run's own flag says the same.
def with_named_starts($source):
  ($source.jobs | INDEX("\(.id).tsv")) as $landscapes
  | def landscape: $landscapes[.flags.start | sub(".*/"; "")].flags;
    [$source.varies[] as $flag | select(any(.jobs[]; .flags[$flag] != landscape[$flag])) | $flag]
    as $apart
  | (if IN("seed"; $apart[]) then ["seed"] else $apart - ($apart - $source.listed) end) as $named
  | if $source.varies == [] then . else
      .jobs[] |= (landscape as $flags | ($apart - $named) as $others
        | .model_flags += ($others | map("start-\(.)"))
        | .flags += ([$others[] | {"start-\(.)": $flags[.]}] | add)
        | .flags.start = ([$flags[$named[]]] | join(", ")))
      | .varies = (.jobs | varied_flags)
    end;

def claim($figure; $rule):
  del(.words) + {$rule, table: "\(env.WORK)/verdicts/\($figure.name)-\(.id).tsv"}
  + {command: ([.words[], (.fits[] | fit_table($figure))] | command("verdict"))};

def plan($texts; $sums):
  ($texts | map(named_values + {text: .}) | group_by(.where) | INDEX(first.where)) as $answers
  | def answers: $answers[.where][]?;
    "\(env.WORK)/imports/\(.name)" as $imports
  | .series |= with_entries("\($imports)-\(.key).tsv" as $table
      | .value |= series($table; [select(.file | not) | answers | job($sums)] | with_usual_ties))
  | .series |= reduce (to_entries[] | select(.value.after).key) as $name (.;
      .[.[$name].after] as $source | .[$name] |= with_named_starts($source))
  | . as $figure
  | def planned($earlier): .key as $name | .value | first(answers | method_and_weights) as $method
      | with_parts($name; $figure; $earlier) | map_values(. + $method);
    (.fits | to_entries) as $fits
  | ([$fits[] | select(.value.fits == []) | planned({})] | add // {}) as $of_series
  | .fits = $of_series + ([$fits[] | select(.value.fits != []) | planned($of_series)] | add)
  | .claims |= map(claim($figure; {where: "rule"} | answers | method_and_weights.method))
  | with_true_labels;
