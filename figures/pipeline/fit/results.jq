# Adds to a figure what its fits and verdicts give, if all its tables are in the cache.

# What results.sh must do, in this order.
def tasks:
  (.series[].file | values | {task: "import", where, path, command, table}),
  (select(.complete)
   | (.fits[] | if .apart then {task: "skip", table, apart}
                else {task: "fit", where, command, table} end),
     (.claims[] | {task: "judge", where: .place, command}));

# One number for each quantity. A quantity with a row for each curve stays in `rows` only.
def quantities:
  if . == [] then [] elif first | has("quantity") then
    map(select(.at | is_finite | not) | {key: .quantity, value: del(.quantity, .at)})
  else first | to_entries | map(.value |= {value: .}) end
  | from_entries;

def fitted:
  (file(.table) | table_rows) as $rows
  | {$rows, quantities: ($rows | quantities)}
  + {warnings: [file("warnings of \(.table)") | values | lines | sub("^tsaw-[^ ]+: "; "")]};

# The spec may know better than the rule what would decide a claim.
def with_verdict:
  .needs as $needs
  | .judged = (file("verdict on \(.place)") | table_rows | first
      | map_values(if IN("nan", "") then null else . end) | .poor_fit |= (. == "true")
      | .remedy |= if . then $needs // . else . end);

def with_checksum:
  . + {sha256: file("checksum of \(.table)"), rows: (file(.table) | table_rows | length)};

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
  | if .complete then .fits[] |= . + fitted | .claims |= map(with_verdict) else . end
  | .unexpected_warnings = .warnings + [.fits[] | without_expected_warnings | with_figure($name)]
  | .warnings += [.fits[] | with_figure($name)];
