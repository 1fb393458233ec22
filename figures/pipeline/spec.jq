# Checks a spec, which comes in as text, and prints it with every number as the text that was typed.
# jq's own numbers would round a 64-bit seed.

def refuse($where; $problem): error("\($where): \($problem)");

def tokens: [scan("\"(?:[^\"\\\\]|\\\\.)*\"|[^\\s\"{}\\[\\]:,]+|[\\s\\S]")];

# The brackets keep jq 1.6 from sending later errors to this catch.
def parse(quoted):
  map(if test(quoted) then tojson else . end) | join("")
  | [try {spec: fromjson} catch {problem: .}][0]
  | if has("spec") then .spec else .problem
      | refuse("line \(capture("at line (?<n>[0-9]+)").n // 1)";
          "broken JSON (\(sub(" (at (EOF at )?line|\\(while)[\\s\\S]*"; ""))); look there and just before it for a missing or extra comma, quote or bracket, and remove any comments")
    end;

def require($type; $where):
  if type == $type then . else refuse($where; "expected \($type), found \(type)") end;

def likeness($other): (ascii_downcase | explode) as $a | ($other | explode) as $b
  | -(($a - $b | length) + ($b - $a | length) + (($a | length) - ($b | length) | fabs) / 2);

def allow_keys($known; $where):
  require("object"; $where)
  | (keys_unsorted - $known | first // null) as $key
  | if $key then refuse($where; "unknown key \($key | tojson); did you mean \"\($known | max_by(. as $k | $key | likeness($k)))\"? The keys are: \($known | join(", "))")
    else . end;

def require_key($key; $where; $hint): if has($key) then . else refuse($where; "add the key \"\($key)\": \($hint)") end;

def check_text($where):
  require("string"; $where)
  | if length > 2000 or (explode | any(. < 32 or . == 127)) then refuse($where; "text must be one line of at most 2000 characters, without tabs") else empty end;

def each_entry($where; check):
  require("object"; $where) | to_entries[]
  | if .key | test("\\A[A-Za-z][A-Za-z0-9_]*\\z") then . else refuse($where; "the name \(.key | tojson) must start with a letter, and have only letters, digits and _") end
  | {where: "\($where).\(.key)", value} | check;

def is_offsets: type == "array" and length > 0 and all(type == "array" and (length == 2 or length == 3) and all(type == "number" or type == "string"));

def check_value($where):
  if type == "string" then check_text($where)
  elif type == "number" or type == "boolean" then empty
  elif is_offsets then .[][] | check_value($where)
  else refuse($where; "expected a number, text, true, false, or a list of them; found \(type)") end;

def check_flags($where; $may_sweep):
  require("object"; $where) | to_entries[] | .key as $key | "\($where).\($key)" as $here | .value
  | if $key == "runs" and $may_sweep then
      require("array"; $here) | if length == 0 then refuse($here; "the list is empty; add a run, or remove the key") else . end
      | to_entries[] | "\($here)[\(.key)]" as $run | .value
      | if type == "object" and has("runs") then refuse($run; "runs cannot be nested") else check_flags($run; true) end
    elif $key | test("\\A[A-Za-z][A-Za-z0-9_-]*\\z") | not then refuse($where; "\($key | tojson) is no flag name; write it without dashes in front, as in \"h-max\"")
    elif $key | IN("threads", "kernel", "checkpoint", "checkpoint-every", "receipt", "plan", "miniature", "help", "version") then
      refuse($here; "make sets this flag; remove it")
    elif type == "array" and (is_offsets | not) then
      if length == 0 or ($may_sweep | not) then refuse($here; "expected a value, found a list that is empty or not allowed here") else .[] | check_value($here) end
    else check_value($here) end;

def check_program($where; $may_sweep):
  require_key("program"; $where; "a program's name without tsaw-, such as \"roughness\" or \"fit\"")
  | (.program | require("string"; "\($where).program")
     | if test("\\A[A-Za-z0-9_-]+\\z") then empty else refuse("\($where).program"; "expected a name such as \"roughness\"") end),
    (("flags", "paper", "quick") as $key | select(has($key)) | .[$key] | check_flags("\($where).\($key)"; $may_sweep));

def check_series:
  .where as $where | .value
  | allow_keys(if type == "object" and has("from") then ["from", "label"] else ["program", "label", "flags", "paper", "quick", "from"] end; $where)
  | (select(has("label")) | .label | check_text("\($where).label")),
    if has("from") then .from | require("string"; "\($where).from")
      | if test("\\A[A-Za-z0-9_-]+/[A-Za-z0-9_]+\\z") then empty else refuse("\($where).from"; "expected \"figure/series\"") end
    else check_program($where; true) end;

def check_fit($series):
  .where as $where | .value | allow_keys(["program", "series", "flags", "paper", "quick"]; $where)
  | require_key("series"; $where; "the series to fit")
  | check_program($where; false),
    (.series | if IN($series[]) then empty else refuse("\($where).series"; "\(tojson) is none of: \($series | join(", "))") end);

def check:
  allow_keys(["format", "title", "series", "fits", "constants"]; "top level")
  | require_key("title"; "top level"; "one line for make help")
  | require_key("series"; "top level"; "the simulations to run")
  | (.format // 1 | if tostring == "1" then empty else refuse("format"; "this version reads only format 1, not \(tojson)") end),
    (.title | check_text("title")),
    (.series | if . == {} then refuse("series"; "add at least one") else each_entry("series"; check_series) end),
    ((.series | keys) as $series | select(has("fits")) | .fits | each_entry("fits"; check_fit($series))),
    (select(has("constants")) | .constants | each_entry("constants"; .where as $where | .value
      | if type == "number" then empty else check_text($where) end));

# jq would keep the last of two equal keys, without a word.
def check_repeats($spec):
  def counts: group_by(.) | map({key: .[0], value: length}) | from_entries;
  ([$spec | .. | objects | keys[]] | counts) as $kept
  | map(select(test("^\\s") | not)) | . as $tokens
  | [range(1; length) | select($tokens[.] == ":") | $tokens[. - 1] | fromjson] | counts
  | to_entries[] | select(.value > ($kept[.key] // 0))
  | refuse("key \(.key | tojson)"; "it is given twice in one place; remove one");

try (
  ltrimstr("\ufeff") | tokens | parse("^(inf|Inf|∞)$") as $spec
  | ($spec | check), check_repeats($spec), parse("^(?!true$|false$)[^\\s\"{}\\[\\]:,]")
) catch ("\($path): \(.)\n" | halt_error(1))
