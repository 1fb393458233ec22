# Starts the figure NAME as a copy of the figure FROM. It touches no other folder. The arguments are
# make's own targets.
source env/common.sh

: "${NAME:=}" "${FROM:=fig4}"
[[ $NAME =~ ^[A-Za-z0-9][A-Za-z0-9_-]{0,39}$ ]] ||
    die "Give NAME=…, of up to 40 letters, digits, - and _, as in: make new-figure NAME=mine"
[[ $FROM != */* && -f figures/$FROM/spec.json ]] ||
    die "FROM=$FROM is no figure. make help lists them."
[[ ! -e figures/$NAME ]] || die "figures/$NAME exists already."
if [[ " $* out contact-sheet Makefile " == *" $NAME "* ||
    $NAME =~ ^(audit|verify|claims)- ]]; then
    die "NAME=$NAME is taken by make itself. Choose another."
fi

require_writable figures
mkdir "figures/$NAME"
cp -R "figures/$FROM/." "figures/$NAME/"
chmod -R u+w "figures/$NAME"
# The claims are about the other figure's runs, so they stay there.
sed -zE 's/,\n  "claims": \{\n(    [^\n]*\n)*  \}//' "figures/$FROM/spec.json" \
    >"figures/$NAME/spec.json"
echo "This figure began as a copy of \`$FROM\`." >"figures/$NAME/text.md"
echo "Edit figures/$NAME/spec.json, then: make $NAME SCALE=quick"
