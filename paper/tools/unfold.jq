# The HTML that a figure unfolds to: its spec, and each curve's command, checksum and data.
include "lib";

def block: "<pre>\(@html)</pre>";

def folded($summary): "<details><summary>\($summary | @html)</summary>\n\(.)\n</details>";

def curve($tables):
  . as $curve
  | ("\(.command)\n\nsha256  \(.sha256)\nsteps   \(.steps)\ncommit  \(.commit)" | block)
    + "<pre class=\"data\">\($tables[.table] | @html)</pre>"
  | folded("\($curve.series): \($curve.table)");

def fit:
  .name as $name
  | (.command | block) + (.results | [(.[0] | keys_unsorted), (.[] | map(.))] | map(map(tostring) | join("\t")) | join("\n") | "<pre class=\"data\">\(@html)</pre>")
  | folded("fit \($name)");

.tables as $tables | $audits[] | select(.figure == $name) | .spec as $path
| [($spec | block | folded($path)), (.curves[] | curve($tables)), (.fits[] | fit)] | join("\n")
| folded("Spec, commands, checksums and data")
