# Which figures, sets of claims and claims there are, and what make calls them.

# A figure is called after its folder. paper/claims is `claims`, and a folder in it `claims-NAME`.
def spec_name: rtrimstr("/spec.json") | ltrimstr("figures/") | ltrimstr("paper/") | sub("/"; "-");

def spec_paths: $ARGS.named | keys[] | select(endswith("/spec.json"));

# A statement of the paper is one claim, or {"parts": […]} that must all hold, or {"readings": […]}
# of unclear words. This gives each as {kind, claims}.
def paper_statements:
  file("paper/claims/statements.json") | fromjson | .statements[]
  | if type == "string" then {kind: "parts", claims: [.]}
    else to_entries[] | {kind: .key, claims: .value} end;

def statement_of_claim: [paper_statements | {(.claims[]): .}] | add // {};

# A claim is the paper's only in one of the project's own folders. A copy elsewhere is named after
# its folder, so that both can be audited.
def ownership($id; $folder; $statement):
  if $statement == null then {$id, original: false}
  elif $folder | test("^(fig[SX]?[0-9]+|claims(-.*)?)$") then {$id, original: true, $statement}
  else {id: "\($folder)-\($id)", original: false} end;

def in_natural_order: sort_by([.name | scan("[0-9]+|[^0-9]+") | tonumber? // .]);

# A bare ∞ is allowed in a spec, but not in JSON.
def unchecked_specs:
  [spec_paths | {path: ., name: spec_name, text: (file(.) | ltrimstr("\ufeff"))}
   | .spec = (.text | (fromjson? // (split("∞") | join("0") | fromjson?) | objects) // null)]
  | in_natural_order[];

def has_usable_name: .name | test("\\A[A-Za-z0-9][A-Za-z0-9_-]*\\z");

def is_figure: .path | startswith("figures/");

# A draft may be broken, and stays a draft.
def is_draft: if .spec then .spec.draft == true else .text | test("\"draft\"\\s*:\\s*true") end;

def usable_keys: objects | keys[] | select(test("\\A[A-Za-z0-9._-]+\\z"));

def catalogue:
  statement_of_claim as $statements | unchecked_specs | .name as $name
  | if has_usable_name | not then "ignored:\(.path | gsub("\\s"; "_"))" else
      (select(is_figure) | "figure:\($name)"), (select(is_draft) | "draft:\($name)"),
      (.spec.fits | usable_keys | "fit:\($name):\(.)"),
      (.spec.claims | usable_keys | "claim:\(ownership(.; $name; $statements[.]).id):\($name)")
    end;

def titles:
  unchecked_specs | select(is_figure and has_usable_name)
  | "  \(.name | pad(15))"
    + ((.spec.title | strings | gsub("[[:cntrl:]]"; " ")) // "BROKEN: make \(.name) says why");
