# Prints the figures and sets of claims whose spec says "draft": true.
source env/common.sh

# Few specs have the word, in UTF-8 or in UTF-16. A draft may be broken, and stays a draft.
word='"\x00?d\x00?r\x00?a\x00?f\x00?t\x00?"'
paths=$(grep -laP "$word" /dev/null {figures,paper/claims}/*/spec.json) || :
while [[ -n $paths ]] && read -r path; do
    name=$(basename "${path%/*}")
    [[ $path == figures/* ]] || name=claims-$name
    if spec=$(bash figures/pipeline/plan/read-spec.sh "$name" 2>/dev/null); then
        jq -e .draft <<<"$spec" >/dev/null || continue
    else
        tr -d '\0[:space:]' <"$path" | grep -F '"draft":true' >/dev/null || continue
    fi
    echo "$name"
done <<<"$paths"
