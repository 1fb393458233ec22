# A figure's results as gnuplot data: KEYS, and their VALUES. figures/style/lookup.gp reads them.
include "lib";

# In single quotes gnuplot expands nothing, neither backquotes nor macros.
def quoted: "'" + gsub("'"; "''") + "'";

# Enhanced text gives these characters a meaning.
def plain: gsub("(?<c>[\\\\^_@&~{}])"; "\\\(.c)");

def number: if is_finite then tostring | if test("[.e]") then . else . + ".0" end else "NaN" end;

def number_and_text($key):
  [$key, (as_number | number)], ["\($key).text", (if . == "inf" then "∞" else . end | plain | quoted)];

[
  ["title", (.title | plain | quoted)],
  ["series", (.series | keys_unsorted | join(" ") | quoted)],
  (.constants | to_entries[] | .key as $name | .value | number_and_text("constant.\($name)")),
  (.series | to_entries[] | .key as $series | .value
   | ["\($series).runs", (.jobs | length | tostring)], ["\($series).label", (.label | plain | quoted)],
     (.jobs | to_entries[] | "\($series).\(.key + 1)" as $run | .value
      | ["\($run).table", (.table | quoted)],
        (.flags | to_entries[] | .key as $flag | .value | number_and_text("\($run).flag.\($flag)")))),
  (.fits | to_entries[] | "fit.\(.key)" as $fit | .value
   | ["\($fit).table", (.table | quoted)],
     (.quantities | to_entries[] | "\($fit).\(.key)" as $key | .value | .error as $error
      | [$key, (.value | number)], ["\($key).error", ($error | number)],
        ["\($key).text", (.value | with_error($error) | quoted)]))
]
| "SCALE = \(env.SCALE | quoted)",
  "KEYS = '|\(to_entries | map("\(.value[0])=\(.key + 100001)|") | add)'",
  "array VALUES[\(length)]",
  (to_entries[] | "VALUES[\(.key + 1)] = \(.value[1])")
