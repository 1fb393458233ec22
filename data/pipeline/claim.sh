# Usage: claim WHAT NEEDED LIMIT, as in: claim 'MB of memory' 200 8000
# Waits until the jobs of all makes in this study leave room. A job alone always may start. A claim
# lasts as long as its file is locked, so a killed job frees what it had.
claim() {
    local what=$1 needed=$2 limit=$3 claims=build/claims/${1##* } gate lock file used waiting=false
    [[ -d $claims ]] || mkdir -p "$claims"
    while :; do
        exec {gate}>"$claims/.gate"
        flock "$gate"
        used=0
        for file in "$claims"/*; do
            flock -n "$file" rm "$file" || used=$((used + $(<"$file")))
        done
        ((used == 0 || used + needed <= limit)) && break
        exec {gate}>&-
        $waiting || say "waiting for $needed $what; $used of $limit are taken"
        waiting=true
        sleep 0.5
    done
    exec {lock}>"$claims/$BASHPID"
    flock "$lock"
    echo "$needed" >&"$lock"
    exec {gate}>&-
}
