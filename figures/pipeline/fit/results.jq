# Adds the results of a figure's fits and the verdicts on its claims to the figure's state, provided
# that all its tables are in the cache.
include "figures/pipeline/fit/gather";

# The # lines for a fit's table. They say which value of the sweep it is for, and which tables were
# read.
def remarks: [(.sweep | values | "# for: \(assignments)"), "# read: \(.inputs[])"] | join("\t");

# Lists the tasks that results.sh must do, in this order. A task without a command means: build that
# table of a series of fits, with gather.jq.
def tasks:
  (.series[].file | values),
  (select(.complete)
   | (.fits[] | (select(.apart | not).gathers[] | {table}),
                {table, command, apart, remarks: remarks}),
     (series_to_gather | {table}), (.claims[] | del(.cross_check), (.cross_check | values)));

def outcome($kind): file("\($kind) of \(.table)") | values;

def hint_of_columns:
  .gathers[]? | (file(.table) | table_rows[0] | values | keys_unsorted | join(" ")) as $columns
  | "The series \(.series) has these columns: \($columns)",
    "For a quantity that a fit gives for each ε or L, add to that fit \"each\": \"eps\" or \"L\".";

def stop_on_failure:
  (outcome("failure") as $cause
   | [$cause, (select($cause | contains("no column")) | hint_of_columns)] as $lines
   | fail("\(.place // .where): \($lines | join("\n"))")), .;

# One number for each quantity. A quantity with a row for each curve stays in `rows` only.
def quantities:
  if . == [] then [] elif first | has("quantity") then
    single_rows | map({key: .quantity, value: del(.quantity, .at)})
  else first | to_entries | map(.value |= {value: .}) end
  | from_entries;

def left_out:
  [file(.gathers[].table) | values | scan("(?<=# left out: ).*")] | select(. != [])
  | "for lack of a result, it has left out \(length | plural("row")): \(join("; "))";

def no_result:
  if .inputs == [] then "NO RESULT: SET has removed the run that this fit reads"
  else outcome("failure") | [lines] | last // "" | sub("^(tsaw-[^ ]+ )?"; "NO RESULT: ") end;

# Gives a fit's rows, quantities and warnings. A fit that has failed normally stops make, because
# the spec has a mistake. There are two exceptions: in a one-off the changed runs may no longer suit
# the fit, and in a swept fit some parts may fail while others work. The failure is then a warning,
# and the figure is drawn without that result.
def fitted($fits):
  ([.part_of | values as $name | $fits | parts_of($name)[].value | [outcome("failure")]]
   | any(. == [])) as $some_part_works
  | if .apart or env.TSAW_ONE_OFF != "" or $some_part_works then . else stop_on_failure end
  | (file(.table) | table_rows) as $rows | [left_out] as $left_out
  | (select(.apart | not) | outcome("warnings") // no_result) // ""
  | {$rows, quantities: ($rows | quantities)}
  + {warnings: ($left_out + [lines | sub("^tsaw-[^ ]+: "; "")])};

def without_result($fits):
  . as $name | $fits[$name]
  | if .apart then
      {why: "there is a fit for each \(.apart)",
       remedy: "the name of one part, such as \($fits | parts_of($name)[0].value | name_by_value)"}
    elif (.rows // []) == [] then {why: "a fit has no result", remedy: "runs that suit the fit"}
    else empty end
  | .verdict = "inconclusive";

def judged($fits):
  first((.fits[] | without_result($fits)), (stop_on_failure | file(.table) | table_rows[]))
  | map_values(if IN("nan", "") then null else . end) | .poor_fit |= (. == "true");

# A claim may name a second estimator as its `cross_check`. If that gives another verdict, the claim
# becomes inconclusive.
def checked_against($second):
  .cross_check = $second
  | if IN(.verdict; $second.verdict, "inconclusive") then . else
      . + {verdict: "inconclusive", remedy: "the estimator that the claim's author used",
           why: "our two estimators disagree about the verdict"}
    end;

# Adds the verdict to a claim. Its `remedy` says what would decide an inconclusive claim. If the
# spec says that itself, under `needs`, its text replaces the general one.
def with_verdict($fits):
  .needs as $needs
  | [.cross_check | values | {quantity: .measures} + (judged($fits) | {ours, error, verdict})]
    as [$second]
  | .judged = (judged($fits) | if $second then checked_against($second) else . end
               | .remedy |= if . then $needs // . else . end);

def with_checksum:
  . + {sha256: outcome("checksum") | ltrimstr("\\")[:64], rows: file(.table) | table_rows | length};

def fit_title: (.value | select(.part_of) | "\(.part_of) for \(.label)") // .key;

def with_figure($name): .title as $title | .warnings[]? | "\($name), fit \($title): \(.)";

def without_expected_warnings:
  .expected_warnings as $expected
  | .warnings |= [.[]? | select([contains($expected[])] | any | not)];

# Gives the fits' warnings that make prints. The parts of a swept fit often all have the same
# warning, so from six warnings on, only the first three and a count of the rest are given.
def first_warnings($name):
  . as $fits | keys_unsorted[] | select($fits[.].part_of | not) | . as $fit
  | [$fits | parts_or_whole($fit)[].value | without_expected_warnings | with_figure($name)]
  | if length < 6 then .[] else
      .[:3][], "\($name), fit \($fit): \(length - 3) more warnings, which the audit shows." end;

# The audit shows all `warnings`, and make only the `unexpected_warnings`.
def results:
  .name as $name
  | .series[] |= if .file then .file |= with_checksum else . end
  | .fits |= with_entries(.value.title = fit_title)
  | if .complete | not then . else
      # jq 1.6 would crash on a failure inside .[] |= ….
      .fits as $planned | .fits |= with_entries(.value |= . + fitted($planned))
      | .fits as $fits | .claims |= map(with_verdict($fits))
    end
  | .unexpected_warnings = .warnings + [.fits | first_warnings($name)]
  | .warnings += [.fits[] | with_figure($name)];
