# Decides every claim at quick scale with five seeds, and compares the scatter with our errors.
source figures/pipeline/common.sh

# These makes start as a user's would.
unset MAKEFLAGS MAKELEVEL MFLAGS "${!TSAW_@}"

results=()
for seed in 1 2 3 4 5; do
    say "SEED=$seed"
    log=$("$MAKE" claims SCALE=quick SEED=$seed 2>&1) || die "$(tail <<<"$log")"
    results+=("build/quick/SEED-$seed"/results/*.json)
done
run_jq tests/scatter/scatter.jq scatter -nr "${results[@]}"
