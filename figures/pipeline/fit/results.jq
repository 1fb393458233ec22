# Adds to a figure what its fits and verdicts give, if all its tables are in the cache.

# What results.sh must run, in this order.
def tasks: (.series[].file | values), (select(.complete) | .fits[], .claims[]);

def outcome($kind): file("\($kind) of \(.table)") | values;

def stop_on_failure: (outcome("failure") as $cause | fail("\(.place // .where): \($cause)")), .;

# One number for each quantity. A quantity with a row for each curve stays in `rows` only.
def quantities:
  if . == [] then [] elif first | has("quantity") then
    map(select(.at | is_finite | not) | {key: .quantity, value: del(.quantity, .at)})
  else first | to_entries | map(.value |= {value: .}) end
  | from_entries;

# In a one-off the runs may no longer suit a fit. The rest is then drawn without it.
def fitted:
  if .apart or env.TSAW_ONE_OFF != "" then . else stop_on_failure end
  | (file(.table) | table_rows) as $rows
  | (select(.apart | not) | outcome("warnings")
     // (outcome("failure") | sub("tsaw-[^ ]+ (?=.*\\z)"; "NO RESULT: "))) // ""
  | {$rows, quantities: ($rows | quantities), warnings: [lines | sub("^tsaw-[^ ]+: "; "")]};

def without_result:
  if .apart then
    {why: "there is a fit for each \(.apart)", remedy: "one \(.apart), or run or across in the fit"}
  else select(.rows == []) | {why: "a fit has no result", remedy: "runs that suit the fit"} end
  | .verdict = "inconclusive";

# The spec may know better than the rule what would decide a claim.
def with_verdict($fits):
  .needs as $needs
  | .judged = (first(($fits[.fits[]] | without_result),
                     (stop_on_failure | file(.table) | table_rows[]))
      | map_values(if IN("nan", "") then null else . end) | .poor_fit |= (. == "true")
      | .remedy |= if . then $needs // . else . end);

def with_checksum:
  . + {sha256: outcome("checksum") | ltrimstr("\\")[:64], rows: file(.table) | table_rows | length};

def fit_title: (.value | select(.part_of) | "\(.part_of) for \(.label)") // .key;

def with_figure($name): .title as $title | .warnings[]? | "\($name), fit \($title): \(.)";

def without_expected_warnings:
  .expected_warnings as $expected
  | .warnings |= [.[]? | select([contains($expected[])] | any | not)];

# The audit shows all `warnings`, and make only the `unexpected_warnings`.
def results:
  .name as $name
  | .series[] |= if .file then .file |= with_checksum else . end
  | .fits |= with_entries(.value.title = fit_title)
  | if .complete then .fits[] |= . + fitted | .fits as $fits | .claims[] |= with_verdict($fits)
    else . end
  | .unexpected_warnings = .warnings + [.fits[] | without_expected_warnings | with_figure($name)]
  | .warnings += [.fits[] | with_figure($name)];
