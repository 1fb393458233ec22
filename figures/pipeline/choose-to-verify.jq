# Which jobs to repeat: all of the figure $name, or without a name the cheapest within $budget seconds.
include "lib";

def cost: .seconds + 0.2; # starting a job takes a moment too

(env.CORES | tonumber) as $cores | .jobs as $jobs | .figures as $figures
| (if $name == "" then [$jobs[]] else [$jobs[$figures[$name].series[].jobs[]]] | unique_by(.id) end) as $all
| ($all | map(select(.sha256)) | sort_by(cost)) as $present
| (if $name != "" then $present else
     [foreach $present[] as $job (0; . + ($job | cost); select(. <= $budget * $cores and ($job | cost) <= $budget) | $job)]
   end) as $chosen
| $present[$chosen | length:] as $rest
| {
    $chosen,
    before: "Repeating \($chosen | length | plural("job")): about \($chosen | map(cost) | add // 0 | duration) of CPU time.",
    failures: [$all[] | select(.state == "damaged" or (.state != "cached" and (.sha256 or $name != ""))) | "\(.table): \(.reason)"],
    left_out: [
      ($rest | select(length > 0) | "Left out, as over BUDGET=\($budget) s: \(length | plural("job")), \(map(cost) | add | duration) of CPU time."),
      ($figures[] | [.series[].jobs[]] as $ids | .name as $figure | $rest | map(select(.id | IN($ids[]))) | select(length > 0)
       | "  verify-\($figure | pad(8)) \(length) of \($ids | length | plural("job")), \(map(cost) | add | duration)"),
      ($all - $present | select(length > 0 and $name == "") | "Left out, as not in the cache: \(length | plural("job")).")]
  }
