# Checks a spec. Each check_… prints nothing, or raises an error.
include "figures/pipeline/plan/catalogue";

# The flags that neither a spec nor SET may give.
def is_set_by_make:
  IN("threads", "kernel", "checkpoint", "checkpoint-every", "receipt", "plan", "miniature",
     "small-run", "only-start", "help", "version", "seed-from", "reseed", "replica-folder",
     "only-replicas");

def refuse($where; $problem): error("\($where): \($problem)");

def insist(condition; $where; $problem): if condition then . else refuse($where; $problem) end;

# A parameter called $type would hide jq's own `type`.
def require($kind; $where): insist(type == $kind; $where; "expected \($kind), found \(type)");

def require_form($pattern; $where; $problem):
  require("string"; $where) | insist(test("\\A\($pattern)\\z"); $where; $problem);

def require_key($key; $where; $hint):
  insist(has($key); $where; "add the key \"\($key)\": \($hint)");

# ── JSON

def tokens: [scan("\"(?:[^\"\\\\]|\\\\.)*\"|[^\\s\"{}\\[\\]:,]+|[\\s\\S]")];

def refuse_json:
  (capture("at line (?<number>[0-9]+)").number // 1) as $line
  | sub(" (at (EOF at )?line|\\(while)[\\s\\S]*"; "")
  | refuse("line \($line)"; "broken JSON (\(.)); look there and just before it for a missing or "
           + "extra comma, quote or bracket, and remove any comments");

# The brackets keep jq 1.6 from sending later errors to this catch.
def parse(to_quote):
  map(if test(to_quote) then tojson else . end) | join("")
  | [try {spec: fromjson} catch {problem: .}] | first
  | if has("spec") then .spec else .problem | refuse_json end;

# jq would keep the last of two equal keys, without a word.
def check_repeats($spec):
  def counts: group_by(.) | map({key: first, value: length}) | from_entries;
  ([$spec | .. | objects | keys[]] | counts) as $kept
  | map(select(test("^\\s") | not)) | . as $tokens
  | [range(1; length) | select($tokens[.] == ":") | $tokens[. - 1] | fromjson] | counts
  | to_entries[] | select(.value > ($kept[.key] // 0))
  | refuse("key \(.key | tojson)"; "it is given twice in one place; remove one");

# ── Keys

def allow_keys($known; $where):
  require("object"; $where)
  | (keys_unsorted - $known | first) as $key
  | if $key == null then . else
      refuse($where; "unknown key \($key | tojson)\($key | did_you_mean($known)) "
             + "(the keys are: \($known | join(", ")))")
    end;

# Runs `check` on {where, value} for each entry.
def each_entry($where; check):
  select(. != []) | require("object"; $where) | to_entries[]
  | insist(.key | test("\\A[A-Za-z][A-Za-z0-9_]*\\z"); $where;
      "the name \(.key | tojson) must start with a letter, and have only letters, digits and _")
  | {where: "\($where).\(.key)", value} | check;

# ── Flags

def check_text($where):
  require("string"; $where)
  | insist(length <= 2000 and (explode | all(. >= 32 and . != 127)); $where;
      "text must be one line of at most 2000 characters, without tabs")
  | empty;

def is_offset: type == "array" and IN(length; 2, 3) and all(IN(type; "number", "string"));

def is_offsets: type == "array" and length > 0 and all(is_offset);

def check_value($where):
  if type == "string" then check_text($where)
  elif type == "number" or type == "boolean" then empty
  elif is_offsets then .[][] | check_value($where)
  else refuse($where; "expected a number, text, true, false, or a list of them; found \(type)") end;

def check_flag($where; $may_sweep):
  "\($where).\(.key)" as $here
  | insist(.key | test("\\A[A-Za-z][A-Za-z0-9_-]*\\z"); $where;
      "\(.key | tojson) is no flag name; write it without dashes in front, as in \"h-max\"")
  | insist(.key | is_set_by_make | not; $here; "make sets this flag; remove it")
  | .value
  | if type == "array" and (is_offsets | not) then
      insist(length > 0 and $may_sweep; $here;
        "expected a value, found a list that is empty or not allowed here")[]
    else . end
  | check_value($here);

def check_runs($where):
  require("array"; $where)
  | insist(length > 0; $where; "the list is empty; add a run, or remove the key")
  | to_entries[] | "\($where)[\(.key)]" as $run | .value | require("object"; $run)
  | insist(has("runs") | not; $run; "runs cannot be nested")
  | to_entries[] | check_flag($run; true);

def check_flags($where; $may_sweep):
  require("object"; $where) | to_entries[]
  | if .key == "runs" and $may_sweep then .value | check_runs("\($where).runs")
    else check_flag($where; $may_sweep) end;

# ── Series and fits

def check_program($where; $may_sweep):
  require_key("program"; $where; "a program's name without tsaw-, such as \"roughness\" or \"fit\"")
  | (.program
     | require_form("[A-Za-z0-9_-]+"; "\($where).program"; "expected a name such as \"roughness\"")
     | empty),
    (("flags", "paper", "quick") as $key
     | select(has($key)) | .[$key] | check_flags("\($where).\($key)"; $may_sweep));

def check_from($where):
  require_form("([.]|(project/)?[A-Za-z0-9_-]+)/[A-Za-z0-9_]+"; $where;
               "expected \"figure/series\"") | empty;

# "./series" is one of this figure's own, whatever the folder is called.
def with_own_name($name): (.series[] | select(.from).from) |= sub("^[.]"; $name);

def check_file($where):
  allow_keys(["file", "label", "x", "y", "y-err"]; $where) | to_entries[] | .key as $key
  | .value | select(type != "number" or $key == "file") | check_text("\($where).\($key)");

def check_runs_of_series($where):
  allow_keys(if has("from") then ["from", "label", "program"]
             else ["program", "label", "flags", "paper", "quick", "after", "from", "file"] end;
             $where)
  | (select(has("from")) | .from | check_from("\($where).from")),
    (select(has("program") or (has("from") | not)) | check_program($where; true));

def check_series:
  .where as $where | .value | require("object"; $where)
  | (select(has("label")) | .label | check_text("\($where).label")),
    if has("file") then check_file($where) else check_runs_of_series($where) end;

def check_name($known; $where):
  select(IN($known[]) | not) | refuse($where; "\(tojson) is none of: \($known | join(", "))");

def check_names($known; $where):
  if type == "array" then insist(length > 0; $where; "the list is empty")[] else . end
  | check_name($known; $where);

# A series can be `after` only one above it, so none waits for itself.
def check_order:
  keys_unsorted as $names | range(length) as $i | .[$names[$i]] | select(has("after")).after
  | select(IN($names[:$i][]) | not)
  | refuse("series.\($names[$i]).after"; "\(tojson) is no series above this one");

def check_run($where):
  tostring | require_form("-?[1-9][0-9]{0,2}"; $where; "expected 1, 2, …, or -1 for the last run")
  | empty;

def check_warning($where):
  require_form(".*\\S.*"; $where; "expected some words of the warning, such as \"poor fit\"")
  | empty;

# A fit reads the tables of series, or those of other fits, which in turn must read series.
def check_fit($spec):
  .where as $where | .value
  | allow_keys(["program", "series", "run", "fits", "flags", "paper", "quick", "expected_warning"];
               $where)
  | (.expected_warning | values | arrays[] // . | check_warning("\($where).expected_warning")),
    if has("fits") then
      insist(has("series") or has("run") | not; $where; "it may read series or fits, but not both")
      | [$spec.fits | to_entries[] | select(.value | objects | has("series")).key] as $plain
      | check_program($where; false), (.fits | check_names($plain; "\($where).fits"))
    else
      require_key("series"; $where; "the series to fit")
      | check_program($where; false),
        (.series | check_names($spec.series | keys; "\($where).series")),
        (select(has("run")) | .run | check_run("\($where).run"))
    end;

# ── Claims. tsaw-verdict checks their numbers.

def check_claim($fits):
  "claims.\(.key)" as $where
  | insist(.key | test("\\A[A-Za-z0-9][A-Za-z0-9._-]{0,59}\\z"); "claims";
      "the id \(.key | tojson) may have only letters, digits and . _ -, and at most 60 of them")
  | .value
  | allow_keys(["says", "where", "paper", "expect", "tolerance", "resolution", "limit", "measures",
                "fit", "quantity", "readings", "note", "needs"]; $where)
  | require_key("says"; $where; "the statement, in one line")
  | require_key("fit"; $where; "the fit that tests it")
  | require_key("quantity"; $where; "the row of that fit, such as \"slope\"")
  | insist(has("paper") != has("expect"); $where;
      "give either \"paper\", a number as printed, or \"expect\", such as \"> 0\"")
  | to_entries[] | .key as $key | "\($where).\($key)" as $here | .value
  | if $key == "fit" then check_name($fits; $here)
    elif $key == "readings" then check_names($fits; $here)
    elif $key == "limit" then require("boolean"; $here) | empty
    elif type == "number" and ($key | IN("paper", "expect", "tolerance", "resolution")) then empty
    else check_text($here) end;

# ── The whole

def check_constant: .where as $where | .value | select(type != "number") | check_text($where);

def check_format:
  select(IN(.; 1, "1", 2, "2") | not)
  | refuse("format"; "this version reads formats 1 and 2, not \(tojson)");

def check:
  allow_keys(["format", "title", "draft", "series", "fits", "claims", "constants"]; "top level")
  | require_key("title"; "top level"; "one line for make help")
  | require_key("series"; "top level"; "the simulations to run")
  | (.format // 1 | check_format),
    (.title | check_text("title")),
    (select(has("draft")) | .draft | require("boolean"; "draft") | empty),
    (.series | require("object"; "series") | insist(. != {}; "series"; "add at least one")
     | each_entry("series"; check_series), check_order),
    (. as $spec | select(has("fits")) | .fits | each_entry("fits"; check_fit($spec))),
    ((.fits // {} | keys) as $fits | select(has("claims") and .claims != [])
     | .claims | require("object"; "claims") | to_entries[] | check_claim($fits)),
    (select(has("constants")) | .constants | each_entry("constants"; check_constant));

def infinity: "^(inf|Inf|∞)$";
def any_number: "^(?!true$|false$)[^\\s\"{}\\[\\]:,]";

def check_encoding:
  insist(. != ""; "the file"; "it is empty, has over 64 KiB, or is not UTF-8 or UTF-16")
  | insist(contains("\ufffd") | not; "the file"; "it is not valid UTF-8; save it as that");

# Every number stays the text that was typed, as jq's own would round a 64-bit seed.
def checked_spec($name):
  (($name | path_of_spec) // fail("There is no spec of \($name).")) as $path
  | [try (
      file($path) | ltrimstr("\ufeff") | check_encoding | . as $text
      | tokens | parse(infinity) as $spec
      | ($spec | check), check_repeats($spec),
        (parse(any_number) | with_own_name($name)) + {$name, $path, $text}
    ) catch fail("\($path): \(.)")] | first;
