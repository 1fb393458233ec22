# Plans a figure's fits: the tables that each reads, its parts, and the series that are made of it.
include "figures/pipeline/plan/labels";
include "figures/pipeline/plan/parts";
include "figures/pipeline/plan/sweeps";

def shell_word: if test("\\A[A-Za-z0-9=+,./:_-]+\\z") then . else @sh end;

def command($program): ["tsaw-\($program)", .[]] | map(shell_word) | join(" ");

def fit_table($figure): "\(env.OUT)/fits/\($figure.name)-\(.).tsv";

def series_table($figure): "\(env.WORK)/imports/\($figure.name)-\(.).tsv";

# Turns the name of a fit or a part, such as onset[beta=2], into its key, such as onset.2. An
# unknown name is an error at the place $where in the spec, except under SET, which may have removed
# that value from the sweep. The name is then kept, and whatever needs that fit gets no result.
def key_in($figure; $where):
  . as $name | $figure.fits
  | [try fit_key($name) catch if env.TSAW_SET == "" then fail("\($where): \(.)") else $name end]
  | first;

# The input is the name of a series. Gives the runs of it that the fit reads for this value of the
# sweep. The fit's `run` picks one of them: 1 is the first, and −1 the last. SET may have removed
# that run, and the fit then gets no table and no result.
def chosen_runs($fit; $figure; $sweep):
  $figure.series[.] | runs_with($sweep) + [.file | values]
  | if $fit.run == null then . else
      [.[$fit.run | tonumber | if . > 0 then . - 1 else . end]
       // (select(env.TSAW_SET == "") | length | plural("run")
           | fail("\($fit.where).run: the series has only \(.) at this scale"))]
    end;

# What a fit reads from one series: the runs and their tables. For a series of fits, a table is
# built for this fit alone, with only the rows that it can use; `gather` describes that table.
def reading_of($series; $name; $figure; $sweep):
  . as $fit | ($series | chosen_runs($fit; $figure; $sweep)) as $runs
  | if $figure.series[$series].fit | not then {$runs, tables: ($runs | map(.table))} else
      ("\($series).\($name)" | series_table($figure)) as $table
      | {$runs, tables: [$table]}
      + {gather: {$table, $series, rows: $runs, y: [flags_named_by("y")[]]}}
    end;

def common_flags:
  map(.flags // {}) | . as $all
  | first // {} | with_entries(select(. as {$key, $value} | all($all[]; .[$key] == $value)));

# Plans one fit, or one part of a swept fit. In the result, `fits` lists the other fits whose
# results it needs, and `settings` has the flags on which all its runs agree.
def fit($name; $figure; $sweep):
  [reading_of(.series[]; $name; $figure; $sweep)] as $readings
  | [$readings[].runs[], $figure.fits[.fits[]].runs[]?] as $runs
  | [$readings[].tables[], (.fits[] | fit_table($figure))] as $inputs
  | (if .program != "threshold" then $inputs # it takes only the geometry and the deposit
     elif $runs[0].flags | . == null or has("variant")
     then fail("\(.where): a threshold is predicted only for runs of the paper's model")
     else $inputs[:1] end) as $subjects
  | .program as $program
  | {program, where, expected_warnings, $inputs, $runs, table: ($name | fit_table($figure))}
  + {fits: (.fits + [$readings[].gather.rows[]?.fit] | distinct)}
  + {gathers: [$readings[].gather | values], settings: (($runs | common_flags) + $sweep)}
  + {command: (.words + $subjects | command($program))};

# Plans a fit together with its parts. A swept fit has one part for each value of the sweep, under
# the keys NAME.1, NAME.2 and so on. Its own entry then has `apart`, which names the swept flags. A
# fit that reads swept fits is swept over the same values.
def with_parts($name; $figure):
  .where as $where | .fits |= map(key_in($figure; $where)) | . as $fit
  | def input_for($sweep):
      . as $input | first($figure.fits | parts_of($input)[] | select(.value.sweep == $sweep).key)
        // $input;
    (if .fits == [] then sweep_values($figure)
     else [.fits[] as $input | $figure.fits | parts_of($input)[].value.sweep] | distinct
     end) as $all
  | {($name): fit($name; $figure; {})}
  | if $all | length < 2 then . else
      .[$name].apart = ($all | map(keys_unsorted[] | symbol) | distinct | listed)
      | reduce range($all | length) as $i (.; "\($name).\($i + 1)" as $part | $all[$i] as $sweep
          | .[$part] = {part_of: $name, $sweep, "label": ($sweep | settings_text)}
            + ($fit | .fits |= map(input_for($sweep)) | fit($part; $figure; $sweep)))
    end;

# Fills in a series of fits, {"fit": NAME}, once that fit has been planned. The series gets a row
# for each part of the fit, and later steps treat those rows like runs.
def with_rows($figure):
  .fit as $name
  | .rows = [$figure.fits | parts_or_whole($name)[] | .key as $fit | .value
             | {$fit, table, flags: .settings, model_flags: (.runs[0].model_flags // [])}]
  | .varies = (.rows | varied_flags)
  | .listed = ([$figure.series[].listed[]] | distinct);

# Plans all the fits of a figure. They must be in an order in which each comes after those that it
# needs, as fits_in_order in expand.jq leaves them.
def with_planned_fits(method):
  reduce (.fits | to_entries[]) as {key: $name, value: $fit} (.fits = {};
    . as $before | ($fit | method) as $method
    | .fits += ($fit | with_parts($name; $before) | map_values(. + $method))
    | . as $figure
    | .series[] |= if .fit == $name then with_rows($figure) else . end)
  | del(.fits[].runs);
