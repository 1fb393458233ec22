# The article's Markdown, with each {{…}} replaced by a result. paper/README.md lists the forms.
# The input files are the sections, the figures' texts and the C sources.
include "lib";
include "statistics";
include "verdict";

files as $files | $everything[0] as {$figures, $tables} | ($claims[0] | INDEX(.id)) as $claim |

# Text from a spec must stay text.
def escaped: gsub("(?<c>[!-/:-@\\[-`{-~])"; "\\\(.c)");

def found($what): if . == null then error("there is no \($what)") else . end;

def estimate($what): found($what) | .error as $error | .value | if is_finite then with_error($error) else error("\($what) is not a number") end;

def jobs($figure; $series): $figures[$figure].series[$series].jobs | found("series \($series) in \($figure)");

def job($figure; $series; $run): jobs($figure; $series)[$run | tonumber | if . > 0 then . - 1 else . end] | found("run \($run) of \($series)");

def rows_of($figure; $series; $run): $tables[job($figure; $series; $run).table] | table_rows;

def listed: if length > 1 then (.[:-1] | join(", ")) + " and " + .[-1] else .[0] end;

def cost($names): [$figures[$names[]].series[].jobs[]] | unique_by(.id) | map(.record);

def power_of_ten: (log10 | floor) as $power | "$\(. / pow(10; $power) | significant(2)) \\times 10^{\($power)}$";

# A function of the source, with the comment above it.
def excerpt($path; $function):
  ($files[$path] | found("file \($path)") | split("\n")) as $lines
  | (first(range($lines | length) | select($lines[.] | test("^[a-zA-Z].*[ *]\($function)\\(.*[^;]$"))) // null | found("function \($function) in \($path)")) as $start
  | (first(range($start; -1; -1) | select($lines[. - 1] == "")) // 0) as $from
  | first(range($start; $lines | length) | select($lines[.] == "}")) as $to
  | "```c\n\($lines[$from:$to + 1] | join("\n"))\n```";

def claims_table:
  "| claim | quantity | paper | ours | verdict |\n|:\("-" * 24)|:\("-" * 40)|:\("-" * 11)|:\("-" * 12)|:\("-" * 14)|\n"
  + ($claims[0] | map("| \([.id, .quantity, paper_text, ours_text] | map(escaped) | join(" | ")) | \(if .verdict == "differs" then "**differs**" else .verdict end) |") | join("\n"));

def cost_table:
  "| target | jobs | steps | CPU time | largest memory |\n|:--|--:|--:|--:|--:|\n"
  + ([(($order | split(" ")[], "claims") | [., [.]]), ["all, each job once", ($figures | keys)]]
     | map(.[0] as $name | cost(.[1])
       | "| \($name | escaped) | \(length) | \(map(.steps) | add | power_of_ten) | \(map(.cpu_seconds) | add | duration) | \(map(.memory_mb) | max) MB |")
     | join("\n"));

def value_of($here):
  def figure: if . == "." then $here else . end;
  . as [$form, $a, $b, $c, $d, $e]
  | if $form == "fit" then $figures[$a | figure].fits[$b].quantities[$c] | estimate("\($c) in the fit \($b)")
    elif $form == "value" then $figures[$a | figure].fits[$b].quantities[$c] | found("\($c) in the fit \($b)") | {value} | estimate($c)
    elif $form == "flag" then jobs($a | figure; $b) | map(.flags[$c] | found("flag \($c)") | if . == "inf" then "∞" else escaped end)
      | reduce .[] as $value ([]; if index([$value]) then . else . + [$value] end) | listed
    elif $form == "cell" then rows_of($a | figure; $b; $c)[$d | tonumber | if . > 0 then . - 1 else . end] | of_column($e) | estimate("cell \($d) \($e)")
    elif $form == "jump" then rows_of($a | figure; $b; "1") | entropy_jump($c | as_number) | estimate("jump")
    elif $form == "dip" then rows_of($a | figure; $b; $c) | step_depth | estimate("dip")
    elif $form == "steps" then jobs($a | figure; $b) | map(.record.steps) | add | power_of_ten
    elif $form == "ours" then $claim[$a] | found("claim \($a)") | {value: .ours, error} | estimate("value for \($a)")
    elif $form == "paper" then $claim[$a] | found("claim \($a)") | paper_text | escaped
    elif $form == "verdict" then "*\($claim[$a].verdict | found("claim \($a)"))*"
    elif $form == "count" then $claims[0] | map(select($a == "all" or .verdict == $a)) | length | tostring
    elif $form == "total-cost" then cost($figures | keys) | map(.cpu_seconds) | add | duration
    elif $form == "hosts" then cost($figures | keys) | map(.host | escaped) | unique | listed
    elif $form == "code" then excerpt($a; $b)
    elif $form == "claims" then claims_table
    elif $form == "costs" then cost_table
    elif $form == "scale" then
      if env.SCALE == "quick" then "QUICK SCALE: all numbers and figures are from small runs; the prose describes the full ones." else "" end
    else error("this form is unknown") end;

# Odd pieces are what stood between {{ and }}. What a piece becomes is not searched again.
def filled($path; $here; more):
  $files[$path] | ltrimstr("\ufeff") | split("{{") | .[0] + (.[1:] | map(split("}}") | .[0] as $request
    | ($request | [splits("\\s+") | select(. != "")]
       | [more][0] // try value_of($here) catch ("\($path): {{\($request)}}: \(.)\n" | halt_error(1)))
      + (.[1:] | join("}}"))) | join(""));

def figure_section:
  . as $name | $figures[$name] as $figure | "figures/\($name)/text.md" as $path
  | ($name | if test("^fig[SX]?[0-9]+$") then "Fig. " + ltrimstr("fig") else escaped end) as $number
  | "## \($number): \($figure.title | escaped) {#figure-\($name)}\n\n"
  + "![](\(env.OUT)/\($name)){.plot}\\ \n\n"
  + (if $files[$path] then filled($path; $name; empty) else "" end)
  + "\n\n`make \($name)` draws it, from \(cost([$name]) | "\(length | plural("job")) and \(map(.cpu_seconds) | add | duration)") of CPU time.\n\n"
  + "```{=html}\n<!-- audit \($name) -->\n```\n";

def figure_sections($original): $order | split(" ") | map(select(test("^figS?[0-9]+$") == $original) | figure_section) | join("\n");

$files | keys[] | select(startswith("paper/sections/"))
| filled(.; ""; select(.[0] == "figures") | figure_sections(.[1] == "original"))
