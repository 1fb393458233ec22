# The text forms {{jump …}} and {{dip …}}, which came before {{fit …}} could give those numbers.
# Each stands for a program's result on one table, and paper/pipeline/fill.sh runs it.

# The input is the form's table. The result is the command, and the quantity to take from it.
def shorthand($form; $word):
  if $form == "dip" then @sh "tsaw-turns \(.)"
  else @sh "tsaw-kinks --y entropy --y-scale linear --bin-starts --from 240 --phase \($word) \(.)"
  end
  | {command: ., quantity: $form};

def is_shorthand: IN("jump", "dip");

# {{code …}} may name a file in a folder of c/ that has been renamed since.
def present_path:
  split("/") as [$c, $folder, $file]
  | {analysis: "estimators", statistics: "fits", command: "options", setup: "model_options",
     graphs: "edge_lists", formats: "network_formats"}[$folder // ""]
  | "c/\(.)/\($file)";
