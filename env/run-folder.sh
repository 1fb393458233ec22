# Usage: run-folder.sh PID [again]
# Prints the folder of the make with that process id. Unless that make has started again, it makes
# the folder anew, with an empty queue, and deletes those of makes that have ended.
set -euo pipefail
shopt -s nullglob

runs=build/runs
[[ -d $runs ]] || mkdir -p $runs 2>/dev/null || :
if [[ ! -w $runs ]]; then # a read-only project can still be audited
    runs=/tmp/tsaw-$EUID
    [[ -e $runs ]] || mkdir -m 700 "$runs"
    [[ -O $runs && ! -L $runs ]] || { echo "$runs belongs to someone else." >&2 && exit 1; }
fi
host=$runs/${HOSTNAME//[^A-Za-z0-9]/_}
if (($# == 1)); then
    for run in "$host"-*; do
        [[ ${run##*-} != "$1" && -d /proc/${run##*-} ]] || rm -rf "$run" 2>/dev/null || :
    done
    mkdir "$host-$1"
    touch -d @1 "$host-$1/queue.mk"
fi
echo "$host-$1"
