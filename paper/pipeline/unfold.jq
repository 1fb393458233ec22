# Adds to the HTML $page what each figure unfolds to, and the audit of each claim: the places to
# which the numbers lead.
include "figures/pipeline/audit/claim";

def folded($summary): "<details><summary>\($summary | @html)</summary>\n\(.)\n</details>";

# @html would spell out each quote too, and the specs have many.
def as_text: split("&") | join("&amp;") | split("<") | join("&lt;") | split(">") | join("&gt;");

def block: "<pre>\(as_text)</pre>";

# An anchor is inside its fold, so that a browser opens that on following a link.
def block($anchor): "<pre id=\"\($anchor | @html)\">\(as_text)</pre>";

def links: "<p class=\"sources\">\(join(", "))</p>";

def source_html: . as $path | file($path) | values | block($path) | folded($path);

def program_paths:
  [.series[].jobs[].program | ltrimstr("tsaw-") | "c/\(.).c", "c/simulations/\(.).c"]
  | unique[] | select(file(.));

# Many figures share a program, so the page has each once.
def programs_html: [program_paths | @html "<a href=\"#\(.)\">\(.)</a>"] | links;

def runs_html:
  .figure as $figure | .series as $headings | .curves as $curves
  | ($curves | map(.series) | distinct[]) as $name
  | [$curves[] | select(.series == $name)
     | "\(.command)\n  \(.table): \(.standing)\n  sha256 \(.sha256)"]
  | join("\n\n") | block("runs-\($figure)-\($name)") | folded("runs \($name): \($headings[$name])");

def file_html:
  "\(.series): \(.path)" as $summary
  | "\(.command)\n\nsha256  \(.sha256)" | block | folded($summary);

def fit_html($figure):
  .name as $name | "fit \(.title)" as $summary
  | [.results[]? | select(.quantity != "point") | result_lines] as $results
  | [$results[], "", .command, .warnings[]] | join("\n")
  | block("fit-\($figure)-\($name)") | folded($summary);

def folder_html($summary):
  .name as $name
  | [(.path as $path | .text | block | folded($path)), programs_html,
     ("figures/\($name)/plot.gp" | source_html),
     (audit([]; .) | runs_html, (.files[] | file_html),
       (.fits[] | select(.apart | not) | fit_html($name)))]
  | join("\n") | folded($summary);

# In place of the commands, which the page has once, there are links to them.
def claim_html($id):
  .name as $folder | claim_audit($id)
  | def link($kind): "<a href=\"#\($kind)-\($folder)-\(@html)\">\($kind) \(@html)</a>";
    ([claim_summary, "", .claim.command] | join("\n") | block("audit-\($id)"))
    + ([(.fits[].name | link("fit")), (.curves | map(.series) | distinct[] | link("runs"))] | links)
  | folded($id);

def audits_html:
  ([.[] | claim_html(.claims[].id)] | join("\n") | folded("The audit of each claim")),
  (.[] | select(.path | startswith("paper/")) | folder_html("The runs and fits of \(.name)"));

# Takes the list of all figures' results.
def unfolded($page):
  . as $figures | INDEX("<!-- audit \(.name) -->") as $places
  | (if $page | contains("<!-- audits -->") then "<!-- audits -->" else "</body>" end)
    as $place_of_audits
  | $page | split("\n")[]
  | (select(. == $place_of_audits) | $figures | audits_html),
    (select(. == "</body>") | [$figures[] | program_paths] | unique | map(source_html) | join("\n")
     | folded("The programs that simulate")),
    ., ($places[.] | values | folder_html("Spec, programs, plot and commands"));
