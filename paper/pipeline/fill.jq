# The article's Markdown. Each {{…}} in its text is replaced, by forms.jq or by the figures'
# sections.

def request_words: [splits("\\s+") | select(. != "")];

# What a request becomes is not searched again.
def filled($path; replacement):
  . as $article
  | def replaced: . as $request
      | try ({$article, words: request_words} | replacement)
        catch fail("\($path): {{\($request)}}: \(.)");
    def after_opening: split("}}") | (first // "" | replaced) + (.[1:] | join("}}"));
    file($path) // "" | ltrimstr("\ufeff") | split("{{")
  | (first // "") + (.[1:] | map(after_opening) | join(""));

def number: if test("^fig[SX]?[0-9]+$") then "Fig. " + ltrimstr("fig") else escaped end;

def figure_section($figure):
  $figure.name as $name
  | [
      "## \($name | number): \($figure.title | escaped) {#figure-\($name)}",
      "![\($figure.title | escaped)](\(env.OUT)/\($name)){.plot}\\ ",
      filled("figures/\($name)/text.md"; .words as $words | .article | form($words; $name)),
      "\\nopagebreak",
      "`make \($name)` draws it, from \([$figure] | cost_text).",
      "```{=html}\n<!-- audit \($name) -->\n```\n"
    ]
  | join("\n\n");

def figure_sections($kind):
  if $kind | IN("original", "new") | not then error("expected original or new") else . end
  | [figure_section(.figures[] | select(is_figure and .original == ($kind == "original")))]
  | join("\n");

def section($path):
  filled($path; .words as $words | .article
    | if $words | first == "figures" then figure_sections($words | last) else form($words; "") end);

# The commands that the forms in one text stand for. A form that is wrong is reported later.
def commands_in($path):
  ($path | split("/")[1]) as $here
  | (file($path) | scan("\\{\\{[^}]*") | .[2:] | request_words) as $words
  | $words as [$form, $subject] | select($form | is_shorthand)
  | (shorthand_for($form; if $subject == "." then $here else $subject end; $words[2:]).command)?;

def texts: $ARGS.named | keys[] | select(endswith(".md"));

def article: section(texts | select(startswith("paper/"))) + "\n";
