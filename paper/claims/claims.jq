# Every claim: what the paper says, and the number of ours that tests it. The input is
# {figures, tables}: each figure's results, and the text of each table.
include "lib";
include "statistics";
include "verdict";

def fit($figure; $fit; $quantity): .figures[$figure].fits[$fit].quantities[$quantity];
def fit_rows($figure; $fit; $quantity): [.figures[$figure].fits[$fit].rows[]? | select(.quantity == $quantity)];
def jobs($figure; $series): .figures[$figure].series[$series].jobs;
def rows($job): .tables[$job.table] | table_rows;
def first_rows($figure; $series): rows(jobs($figure; $series)[0]);
def last_rows($figure; $series): rows(jobs($figure; $series)[-1]);
def replicas($figure; $series): jobs($figure; $series)[-1].flags.replicas | tonumber;

def equals($value; $error): {relation: "=", paper: $value, paper_error: $error};
def exactly($value): equals($value; 0);
def about($value): equals($value; 0.05 * $value); # for "about", "the same" and "∝"
def below($bound): exactly($bound) + {relation: "<"};
def above($bound): exactly($bound) + {relation: ">"};

# A result that is missing, as after an edit to a spec, becomes null and cannot pass.
def claim($id; $figure; $quantity; $paper; ours):
  [try ours catch null][0] as $ours
  | {$id, $figure, $quantity} + $paper + {ours: $ours.value, error: $ours.error}
  | . + {verdict: verdict}
  | (.ours, .error, .paper_error) |= (if is_finite then significant(6) | sub("−"; "-") | tonumber else null end);

# A straight line in ln L has the same slope over the larger sizes as over the smaller.
def straightness($fit):
  fit_rows("fig1"; $fit; "point") | (length / 2 | floor) as $half
  | quotient(.[$half:] | slope_through(.at | log); .[:$half] | slope_through(.at | log));

def plain_walk:
  claim("cover-law"; "fig1"; "slope of cover time / L² in ln L: larger L over smaller L"; about(1); straightness("cover")),
  claim("sigma-law"; "fig1"; "slope of late σ in ln L: larger L over smaller L"; about(1); straightness("sigma")),
  claim("sigma-small-beta"; "claims"; "β times the slope of late σ in ln L, at small β"; equals(0.317; 0.004);
    (jobs("claims"; "small_beta")[0].flags.beta | tonumber) as $beta | fit("claims"; "small_beta"; "slope") | scaled($beta)),
  claim("sigma-plain"; "claims"; "slope of σ/⟨h⟩ in ln L at β = 0"; exactly(1 / (1 | atan)); fit("claims"; "free"; "slope")),
  claim("irreversible"; "claims"; "weight of the walk left-left-straight"; exactly(1 / 72); first_rows("claims"; "path")[0] | of_column("forward")),
  claim("irreversible-reverse"; "claims"; "weight of its time reverse"; exactly(1 / 108); first_rows("claims"; "path")[0] | of_column("reverse")),
  claim("revisit-slope"; "figS1"; "slope in ln T of the final height at t = T/2"; equals(0.036; 0.001); fit("figS1"; "growth"; "slope")),
  claim("revisit-asymmetry"; "figS1"; "final height at t = 0.9 T less that at 0.1 T, longest walks"; above(0);
    last_rows("figS1"; "walks") | min_by(.t_over_T - 0.9 | fabs) | of_column("asymmetry")),
  claim("alpha"; "figS3"; "α, from the last T steps"; equals(0.47; 0.02); fit("figS3"; "alpha"; "slope"));

def thresholds:
  claim("sigma-critical"; "fig2"; "slope of late σ in ln L at ε = 1/2"; below(0.05); fit("fig2"; "sigma"; "slope")),
  claim("sigma-critical-overshoot"; "fig2"; "early σ less late σ at ε = 1/2, largest L"; above(0); last_rows("fig2"; "curves") | jackknife(overshoot)),
  (({nn: (1 / 2), triangular: (2 / 3), nnn: (2 / 3), one: (1 / 2), two: (1 / 2), one_of_8: (2 / 3)} | to_entries[]) as {key: $set, value: $threshold}
   | ($set | gsub("_"; "-")) as $name
   | claim("threshold-\($name)"; "figX2"; "threshold for \($name), fitted freely"; exactly($threshold) + {resolution: 0.01}; fit("figX2"; "\($set)_free"; "eps_c"))),
  claim("onset-size"; "claims"; "h* at the largest L over h* at the smallest"; about(1);
    fit_rows("claims"; "sizes"; "h_star") | map({value, error: .noise}) | quotient(.[-1]; .[0]));

def exponents:
  (([["0.2", "claims", "hot", 2.24, 0.03, 4.3, 0.5], ["1", "fig4", "onset", 2.27, 0.02, 0.80, 0.05], ["5", "claims", "cool", 2.26, 0.03, 0.26, 0.03]][])
     as [$beta, $figure, $fit, $gamma, $gamma_error, $c, $c_error]
   | claim("gamma-square-\($beta)"; $figure; "γ at β = \($beta)"; equals($gamma; $gamma_error); fit($figure; $fit; "gamma")),
     claim("gamma-square-\($beta)-c"; $figure; "c at β = \($beta)"; equals($c; $c_error); fit($figure; $fit; "c"))),
  claim("gamma-triangular-inf"; "fig5"; "γ, triangular, β = ∞"; equals(1; 0.02); fit("fig5"; "cold"; "gamma")),
  claim("gamma-triangular-1"; "fig5"; "γ, triangular, β = 1"; below(1.17); fit("fig5"; "warm"; "gamma")),
  claim("gamma-nnn-inf"; "figS4"; "γ, nnn, β = ∞"; equals(1; 0.01); fit("figS4"; "cold"; "gamma")),
  claim("gamma-nnn-1"; "figS4"; "γ, nnn, β = 1"; below(1.15); fit("figS4"; "warm"; "gamma")),
  claim("gamma-nnn-steps"; "figX1"; "dip in the log-log slope of σ just above ε = 2/3"; above(0); first_rows("figX1"; "nnn_exact") | step_depth),
  claim("gamma-random-one"; "figS10"; "γ, one"; equals(1.93; 0.01); fit("figS10"; "onset"; "gamma")),
  claim("gamma-random-two"; "figX2"; "γ, two"; about(2); fit("figX2"; "two"; "gamma")),
  claim("gamma-random-one-of-8"; "figX2"; "γ, one-of-8"; about(1); fit("figX2"; "one_of_8"; "gamma"));

def trapped_walk:
  claim("subdiffusion"; "fig6"; "largest R²/T for T > 1 in the last window"; below(1);
    first_rows("fig6"; "walk") | .[-1].window as $last | map(select(.window == $last and .T > 1) | .T as $lag | of_column("r2") | scaled(1 / $lag)) | max_by(.value)),
  claim("entropy-decay"; "figS6"; "decay rate of the entropy in ⟨h⟩: windows 6–9 over windows 1–4"; above(0.5);
    first_rows("fig6"; "walk") | quotient(entropy_slope(6; 9; .h_start); entropy_slope(1; 4; .h_start))),
  claim("cover-eps08"; "figX3"; "slope of cover time / L² in ln L at ε = 0.8, marked"; equals(0.024; 0.002); fit("figX3"; "marked_8"; "slope")),
  claim("cover-eps08-visited"; "figX3"; "share of runs that never visit all sites, largest L"; below(0.5);
    replicas("figX3"; "visited_8") as $n | ((last_rows("figX3"; "visited_8")[0].censored + 1) / ($n + 2)) as $p
    | {value: $p, error: ($p * (1 - $p) / ($n + 3) | sqrt)}),
  claim("cover-eps08-sigma"; "figX3"; "slope of σ in ln L at ε = 0.8 and ⟨h⟩ = 1"; equals(0.024; 0.002); fit("figX3"; "sigma_8"; "slope"));

def kinks($figure; $series): [rows(jobs($figure; $series)[]) | jackknife(kinkiness)] | mean_of_estimates;

# The paper's snapshots are of one run, so their error is the scatter between our runs.
def snapshot($id; $quantity; $paper; $row):
  [try (first_rows("figS9"; "snapshots")[$row] | of_column("mean_sigma")) catch null][0] as $ours
  | claim($id; "figS9"; $quantity; equals($paper; ($ours.error // nan) * (replicas("figS9"; "snapshots") | sqrt)); $ours);

def patterns:
  claim("kinks"; "figS7"; "extra bend of σ at powers of two, doubles"; above(0); kinks("figS7"; "curves")),
  claim("kinks-periodic"; "claims"; "the same with periodic boundaries"; above(0); kinks("claims"; "periodic")),
  claim("kinks-beta-5"; "figS8"; "the same at β = 5"; exactly(0) + {resolution: 0.01}; kinks("figS8"; "curves")),
  ((jobs("figX1"; "sigma_exact")[0], jobs("claims"; "bounded")[] | values) as $job
   | claim("sigma-bounded-\($job.flags.eps)"; "figX1"; "growth factor of σ over the last four octaves, exact, ε = \($job.flags.eps)"; about(1); rows($job) | jackknife(late_growth))),
  snapshot("checkerboard"; "σ at ⟨h⟩ = 131072, doubles"; 10.06; 0),
  snapshot("checkerboard-after"; "σ at ⟨h⟩ = 131700, doubles"; 4.87; -1);

def claims: [plain_walk, thresholds, exponents, trapped_walk, patterns | {format: 1} + .];

def claims_text:
  (["id", "paper", "ours", "verdict", "quantity"], (.[] | [.id, paper_text, ours_text, .verdict, .quantity])
   | (.[0] | pad(26)) + (.[1] | pad(11)) + (.[2] | pad(13)) + (.[3] | pad(14)) + .[4]),
  "", (group_by(.verdict) | map("\(length) \(.[0].verdict)") | join(", ")) + " at \(env.SCALE) scale. paper/README.md has the rule.";
