# Compares the fast kernels with the reference step. If they agree, it records the code of those
# that this processor could run as tested.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

build/main/unit-tests --filter 'kernels/*' --verbose 2>&1 |
    tee build/kernel-tests.log | grep -E '(PASS|FAIL|SKIP).* kernels::|Synthesis' ||
    die "The fast kernels do not give the walks of the reference step, so they stay unused."
mapfile -t passed < <(sed -nE 's/.*PASS.*kernels::([a-z0-9]+)_matches_the_reference.*/\1/p' \
    build/kernel-tests.log | sort)
# Criterion passes when a filter matches nothing.
((${#passed[@]} > 0)) || die "The kernels' tests did not run."

bash "$PROJECT/tests/trust.sh" build/main "${passed[@]}"
say "These kernels will run again: ${passed[*]}. The tests take walks of up to a few million" \
    "steps: they cannot show that a change which acts later has reached the kernels."
