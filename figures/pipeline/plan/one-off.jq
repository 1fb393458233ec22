# What SET changes in a series' runs. Each run is an object of flags.
include "figures/pipeline/plan/spec";

# {series, flag, value} for each word of SET. Those for one series come last, so they win.
def settings:
  [env.TSAW_SET | scan("\\S+") | capture("^((?<series>[^.=]+)[.])?(?<flag>[^=]+)=(?<value>.*)")]
  | sort_by(.series != null);

# The input is the spec.
def check_settings:
  (.series | keys) as $names | settings[]
  | if .flag | is_set_by_make then error("SET: make sets the flag \(.flag) itself; see make help")
    elif .series | IN(null, $names[]) then empty
    else error("SET: there is no series \(.series); there are: \($names | join(", "))") end;

def distance($value):
  [., $value | tostring | as_number] as [$a, $b]
  | if tostring == $value or ($a != null and $a == $b) then 0
    elif $a == null or $b == null then 1e9 else [($a - $b | fabs), 1e9] | min end;

# Commas make a run for each value, except in the flags that take lists.
def values_of($setting):
  if ($setting.flag | IN("deposit", "at")) or any(.[][$setting.flag] | tostring; contains(","))
  then $setting.value else $setting.value | split(",")[] end;

# An edge list takes the place of a lattice, and the other way round.
def without_rivals_of($flag):
  def of_lattice: "lattice", "L", "boundary", "degree", "graph-seed";
  if $flag == "graph" then del(.[of_lattice], .checksum)
  elif $flag == "lattice" then del(.[edge_list_flags[]])
  else . end;

# Whether more basic flags already tell the runs apart, as ε does where h-max grows with it.
def follows_others($flag):
  ["lattice", "graph", "deposit", "eps", "beta", "L", "steps"] as $basic
  | $basic[:$basic | index([$flag])] as $earlier
  | (unique_by([.[$earlier[]]]) | length) == length;

# If the flag tells the runs apart, a new value takes its other flags from those nearest to it.
def with_setting($setting; $keeps_all):
  $setting.flag as $flag
  | [values_of($setting) as $value
     | min_by(.[$flag] | distance($value))[$flag] as $nearest
     | .[] | select($keeps_all or .[$flag] == $nearest) | .[$flag] = $value
     | without_rivals_of($flag)];

# The flags that SET gives to all series alike.
def common_settings: settings | map(.flag) - map(select(.series).flag);

# $known has the flags of each of the figure's programs. A flag goes to those that have it. If none
# does it goes to all: it is a variant's, or else they will say what was meant. More replicas would
# change a landscape's table, and with it the seeds of the runs that start on it.
def with_settings($name; $series; $known):
  def applies:
    .flag as $flag
    | if .series then .series == $name
      elif $flag == "replicas" and $series.is_start then false
      else ($known[$series.program] | index([$flag])) or all($known[]; index([$flag]) | not) end;
  . as $runs
  | reduce (settings[] | select(applies)) as $setting (.;
      with_setting($setting; $runs | follows_others($setting.flag)));
