# Small functions that the pipeline's jq programs share.

def duration:
  if . < 1 then "1 s" elif . < 100 then "\(round) s" elif . < 5400 then "\(. / 60 | round) min"
  else "\(. / 360 | round / 10) h" end;

def pad($width): tostring | . + " " * ([$width - length, 1] | max);

def plural($noun): "\(.) \($noun)" + (if . == 1 then "" else "s" end);

# "2/3", "0.5", "inf" or "nan" as a number; null for other text.
def as_number:
  if . == "nan" then nan elif . == "inf" then infinite elif . == "-inf" then -infinite
  elif test("^[0-9]+/0*[1-9][0-9]*$") then split("/") | (.[0] | tonumber) / (.[1] | tonumber)
  elif test("^-?[0-9]+\\.?[0-9]*([eE][-+]?[0-9]+)?$") then tonumber
  else null end;

def is_finite: type == "number" and (isnan or isinfinite | not);

# A number with exactly $places decimals.
def fixed($places):
  (fabs * pow(10; $places) | round | tostring) as $digits
  | ("0" * ($places + 1 - ($digits | length)) // "") + $digits
  | if $places > 0 then .[:-$places] + "." + .[-$places:] else . end;

def signed_fixed($places): (if . * pow(10; $places) <= -0.5 then "−" else "" end) + fixed($places);

def significant($digits):
  if is_finite | not then "none" elif . == 0 then "0"
  elif fabs < 1e-6 then (fabs | log10 | floor) as $power | "\(. / pow(10; $power) | signed_fixed(1))e\($power)"
  else signed_fixed([$digits - 1 - (fabs | log10 | floor), 0] | max)
    | if contains(".") then sub("\\.?0+$"; "") else . end end;

# "2.27(2)". The error has one digit, or two if it starts with a 1.
def with_error($error):
  if (is_finite and ($error | is_finite) and $error > 0) | not then significant(4)
  else ([($error / 1.95 | log10 | floor | -.), 0] | max) as $places
    | signed_fixed($places) + "(\($error * pow(10; $places) | round))" end;

# The flags of a canonical command, as an object of text.
def command_flags:
  [scan(" --([^ ]+)(?: ((?:'[^']*'|\\\\')+|(?!--)[^ ]+))?")
   | {key: .[0], value: (.[1] // "true" | gsub("^'|'$"; "") | gsub("'\\\\''"; "'"))}]
  | from_entries;

# A table's text, as one object for each row. Cells that are no numbers stay text.
def table_rows:
  split("\n") | map(select(. != "" and (startswith("#") | not)) | split("\t"))
  | .[0] as $header
  | .[1:] | map([$header, map([tonumber?, .][0])] | transpose | map({key: .[0], value: .[1]}) | from_entries);

# With -nR: the text of each input file, by its name.
def files: reduce inputs as $line ({}; .[input_filename] += $line + "\n");
