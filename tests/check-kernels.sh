# Compares the fast kernels with the reference step, and if they agree records that code as tested.
source env/common.sh

# The tests were built from build/tree, so that is the code to record.
checksums=$(cd build/tree && bash c/pipeline/describe.sh ../main | sed -n 1,2p)
TSAW_BIN=build/main/bin build/main/unit-tests --filter 'kernels/*' --verbose 2>&1 |
    tee build/kernel-tests.log | grep -E '(PASS|FAIL|SKIP).* kernels::|Synthesis' ||
    die "The fast kernels do not give the walks of the reference step, so they stay unused."
# Criterion passes when a filter matches nothing.
grep -q 'PASS.*kernels::scalar_matches_the_reference' build/kernel-tests.log ||
    die "The kernels' tests did not run."

cat >c/kernel/trusted.txt <<END
# The source and the machine code of c/model, c/engine and c/kernel that make check-kernels tested.
$checksums
END
say "The fast kernels will run again. These tests take walks of up to a few million steps:" \
    "they cannot show that a change which acts later has reached the kernels."
