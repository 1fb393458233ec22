# Usage: renew.sh TARGET [--always] SCRIPT.sh ARGUMENT…, or with the arguments of run_jq.
# Makes TARGET from the step's output, unless its stamp shows that nothing has changed: not the
# command, the rule's prerequisites, the pipeline's scripts or the target.
#
# A step may add more files to the stamp, in $SCRATCH.stamp. Any other file whose name starts with
# $SCRATCH is its own, and is deleted afterwards.
source "${TSAW_PROJECT:-.}/figures/pipeline/common.sh"

target=$1 always=false
shift
if [[ $1 == --always ]]; then always=true && shift; fi
stamp=build/stamps/${target//\//:}
read -ra inputs <<<"$TSAW_INPUTS"
heading="# $SCALE ${TSAW_SET@Q} $TSAW_SEED $TSAW_SCRIPTS: $* < ${inputs[*]}"

give_up() {
    [[ ! -e $target ]] || say "The outputs of an earlier make are still there, and out of date."
    exit 1
}

if ! $always && stamp_holds "$stamp" "$heading" "$target"; then exit 0; fi
require_writable "$target"
[[ -d build/stamps && -d ${target%/*} ]] || mkdir -p build/stamps "${target%/*}"
export SCRATCH=${target%/*}/.${target##*/}.$$
trap 'rm -rf "$SCRATCH".*' EXIT

# The inputs are summed first, so that an edit during the step makes the stamp out of date.
{ echo "$heading" && sha256sum -- /dev/null "${inputs[@]}"; } >"$SCRATCH.stamp"
[[ $1 == *.jq ]] && step=(run_jq "$@" -r) || step=(bash "$PROJECT/$1" "${@:2}")
# Not all tools notice a full disk, but tee does.
sum=$("${step[@]}" </dev/null | tee "$SCRATCH.new" | sha256sum) || give_up
replace "$target" "$SCRATCH.new"
printf '%s\n' "$(<"$SCRATCH.stamp")" "${sum%% *}  $target" >"$stamp"
