# The rule that turns two numbers into a verdict. paper/README.md states it in words.
include "lib";

# An agreement counts only if our error is small enough to have shown a disagreement.
def resolution: .resolution // ([3 * .paper_error, 0.1 * (.paper | fabs)] | max);

def verdict:
  if [.paper, .paper_error, .ours, .error] | all(is_finite) | not then "inconclusive"
  else (.error * .error + .paper_error * .paper_error | sqrt) as $error | (.ours - .paper) as $excess
    | if .relation == "=" then
        if ($excess | fabs) > 3 * $error then "differs"
        elif ($excess | fabs) <= 2 * $error and .error <= resolution then "reproduced"
        else "inconclusive" end
      else (if .relation == ">" then $excess else -$excess end) as $margin
        | if $margin > 2 * $error then "reproduced" elif $margin < -3 * $error then "differs" else "inconclusive" end
      end
  end;

def paper_text: (if .relation == "=" then "" else "\(.relation) " end) + (.paper_error as $error | .paper | with_error($error));

def ours_text: .error as $error | .ours | with_error($error);
