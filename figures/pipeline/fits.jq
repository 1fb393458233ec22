# A figure's fits, as commands for the shell.

def shell_word: if test("\\A[A-Za-z0-9=+,./:_-]+\\z") then . else @sh end;

# tsaw-threshold reads no tables: it takes the lattice and the deposit of the series.
def fit_command($figure):
  $figure.series[.series].jobs as $jobs
  | ["tsaw-\(.program)", .words[],
     if .program == "threshold" then $jobs[0].flags | "--lattice=\(.lattice)", "--deposit=\(.deposit)"
     else $jobs[].table end]
  | map(shell_word) | join(" ");

def fit_commands: . as $figure | .fits | to_entries[] | [.key, (.value | .where, fit_command($figure))] | join("\t");
