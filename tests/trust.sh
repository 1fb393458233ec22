# Usage: trust.sh BUILD KERNEL…. Writes into trusted.txt that those kernels have passed their tests,
# as they were compiled in that folder. What it says of the other kernels stays.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

mkdir -p c/kernel
{
    echo '# For each kernel, the source and the machine code with which it last passed its tests.'
    awk -v tested=" ${*:2} " '!/^#/ && (FNR == NR) == (index(tested, " " $1 " ") > 0) && NF == 3' \
        "$1/code/kernels.txt" build/tree/c/kernel/trusted.txt | sort
} >build/trusted.txt
replace c/kernel/trusted.txt build/trusted.txt
