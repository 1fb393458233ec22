# A figure's audit, as JSON (format 1) and as text.
include "lib";
include "fits";
include "sources";

def audit_curve($sources):
  .record as $record | (.program as $program | $sources | sources_of($program)) as $now
  | {command: "build/bin/\(.command)", table, seed: .flags.seed, state, reason}
  + if $record then
      ($record | {steps, cpu_seconds, memory_mb, commit, compiler, host, finished, sha256, sources})
      + {table_matches: (.sha256 == $record.sha256), probe_matches: (.probe == $record.probe),
         changed_sources: [$now + $record.sources | keys[] | select($now[.] != $record.sources[.])]}
    else {} end;

def audit($sources): . as $figure | {
  format: 1, figure: .name, title, scale: env.SCALE, spec: .path,
  curves: [.series | to_entries[] | {series: .key} + (.value.jobs[] | audit_curve($sources))],
  fits: [.fits | to_entries[] | {name: .key} + (.value | {
    command: "build/bin/\(fit_command($figure))", table, results: .rows,
    sources: ["c/\(.program).c", "c/analysis/"]})]
};

def field($name): "  \($name | pad(10))\(.)";

# "c/engine/: step.c walk.c", one folder a line.
def by_folder: group_by(sub("[^/]*$"; "")) | map((.[0] | sub("[^/]*$"; "") | pad(12)) + (map(sub(".*/"; "")) | join(" ")));

def curve_text:
  "", "\(.series): \(.table)", (.command | field("command")), (.seed | field("seed")),
  if .sha256 then
    ("\(.steps), in \(.cpu_seconds) s of CPU time and \(.memory_mb) MB" | field("steps")),
    ("\(.finished) on \(.host)" | field("made")), (.commit | field("commit")), (.compiler | field("compiler")),
    (.sha256 | field("sha256")),
    (if .table_matches then "matches the record" else "DOES NOT MATCH: \(.reason)" end | field("table")),
    (if .probe_matches | not then "DOES NOT MATCH: the miniature now gives another result"
     elif .changed_sources == [] then "matches the record"
     else "differs in \(.changed_sources | length | plural("file")) marked * below, but the miniature gives the same result; make verify settles it" end
     | field("code"))
  else "\(.state): \(.reason)" | field("state") end;

def result_text:
  if has("quantity") then
    (.quantity + if .at | is_finite then " at \(.at)" else "" end | pad(24))
    + (.error as $error | .value | with_error($error))
    + if .error > 0 and .noise != .error then "   noise \(.noise | significant(2)), range \(.range | significant(2)), level \(.level | significant(2))" else "" end
  else to_entries[] | (.key | pad(24)) + (.value | tostring) end;

def fit_text:
  "", "fit \(.name)", (.command | field("command")), (.sources | join(" ") + ", as they are now" | field("sources")),
  if .results then .results[] | result_text | "    " + . else "    not computed, as its curves are not all in the cache" end;

def audit_text:
  "\(.figure) at \(.scale) scale: \(.title)", "spec: \(.spec)", (.curves[] | curve_text), (.fits[] | fit_text),
  ([.curves[].changed_sources[]?] as $changed | [.curves[].sources // {} | keys[]] + $changed | unique
   | select(length > 0) | "", "source files of the simulations",
     (map(. + if IN($changed[]) then "*" else "" end) | by_folder[] | "  " + .));
