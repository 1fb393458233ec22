# Expands checked specs, given as files NAME.json, into the runs and fits of those in $wanted.

def words: to_entries | map("--\(.key)=\(.value)");

def flags_at_scale: (.flags // {}) + (.[env.SCALE] // {});

def is_offsets: type == "array" and all(type == "array" and all(type != "array"));

def as_flag: if is_offsets then map("\(.[0]),\(.[1]):\(.[2] // 1)") | join(";") else . end;

def values: if type == "array" and (is_offsets | not) then map(as_flag) else [as_flag] end;

def before_sweeps: flags_at_scale | del(.runs) + (.runs // [{}])[];

def run_count: [before_sweeps | reduce (.[] | values | length) as $n (1; . * $n)] | add;

# A list of values gives one run for each.
def runs:
  before_sweeps | {seed: "auto"} + .
  | to_entries | map([{key, value: (.value | values[])}]) | combinations | from_entries;

def resolve($specs; $where):
  if has("from") | not then . else
    (.from | split("/") as [$figure, $name] | $specs[$figure].series[$name]) as $source
    | if $source.program then $source + . else
        error("\($where).from: \(.from) is no series with a program of its own") end
  end;

try (
  (reduce inputs as $spec ({}; .[input_filename | sub(".*/"; "") | rtrimstr(".json")] = $spec)) as $specs
  | $ARGS.named.wanted | split(" ") | map(. as $name
  | (if $name == "claims" then "paper/claims/spec.json" else "figures/\($name)/spec.json" end) as $path
  | $specs[$name] | {
      key: $name,
      value: {
        $name, $path, title, constants: (.constants // {}),
        series: .series | with_entries("\($path): series.\(.key)" as $where | .value |= (resolve($specs; $where)
          | if run_count > 500 then error("\($where): it has \(run_count) runs, and the limit is 500") else . end
          | {program, "label": (.label // ""), $where, runs: [runs | words]})),
        fits: (.fits // {}) | with_entries("\($path): fits.\(.key)" as $where | .value |=
          {program, series, $where, words: flags_at_scale | map_values(as_flag) | words})
      }
    }) | from_entries
) catch ("\(.)\n" | halt_error(1))
