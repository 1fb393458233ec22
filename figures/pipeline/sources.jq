# From the text of $RUN/sources: short checksums of the files that a simulating program is built from.
def sources_of($program):
  [split("\n")[] | select(. != "") | {key: .[66:], value: .[:12]}
   | select(.key == "c/\($program | ltrimstr("tsaw-")).c" or (.key | test("^c/(?!analysis/|cli/report).*/")))]
  | from_entries;
