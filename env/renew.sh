# Usage: renew.sh TARGET [--always] SCRIPT ARGUMENT…
# Makes TARGET from a bash or jq script's output, unless its stamp shows that nothing has changed. A
# stamp holds the command and the checksums of the target, the rule's prerequisites and the step's
# scripts. A step that finds more inputs as it goes lists them in $TSAW_READS, for the next time.
source env/common.sh

target=$1 always=false
shift
if [[ $1 == --always ]]; then always=true && shift; fi
stamp=build/stamps/${target//\//:}
export TSAW_READS=build/stamps/.read:${target//\//:}
read -ra inputs <<<"$TSAW_INPUTS"
[[ ! -f $TSAW_READS ]] || mapfile -t -O "${#inputs[@]}" inputs <"$TSAW_READS"

# Once a make has its own copy of the programs, that is what its steps use.
if [[ -f $RUN/code.json ]]; then inputs=("${inputs[@]/#$CODE/$RUN/code.json}"); fi

# What is no file, such as the prerequisite `always`, is left out. The target comes last.
{ sums=$(sha256sum -- "${inputs[@]}" "${1%/*}"/* env/{*.jq,common.sh} "$target"); } 2>/dev/null || :
state="$SCALE${TSAW_ONE_OFF:+ ${TSAW_SET@Q} $TSAW_SEED}: $*"$'\n'${sums/$RUN\/code.json/$CODE}

give_up() {
    local old
    old=$(bash env/outdated.sh --failed "$target")
    [[ -z $old ]] || say "Left from an earlier make, and out of date: $old"
    exit 1
}

if ! $always && [[ -f $stamp && $(<"$stamp") == "$state" ]]; then exit 0; fi
require_writable "$target"
[[ -d build/stamps && -d ${target%/*} ]] || mkdir -p build/stamps "${target%/*}"
hold_lock "build/stamps/.${target//\//:}"

draft=${target%/*}/.${target##*/}.part
trap '[[ ! -e $draft ]] || rm -f "$draft"' EXIT
[[ ! -f $TSAW_READS ]] || : >"$TSAW_READS"
interpreter=(bash)
if [[ $1 == *.jq ]]; then interpreter=(run_jq -r -f); fi
# Not all tools notice a full disk, but cat does.
"${interpreter[@]}" "$@" </dev/null | cat >"$draft" || give_up
if ! cmp -s "$draft" "$target"; then
    mv "$draft" "$target"
    if [[ $state == *"  $target" ]]; then state=${state%$'\n'*}; fi
fi
[[ $state == *"  $target" ]] || state+=$'\n'$(sha256sum "$target")
echo "$state" >"$stamp"
