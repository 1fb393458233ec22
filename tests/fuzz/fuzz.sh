# Runs the named fuzzers for FUZZ_SECONDS each. Their corpora and findings stay in build/fuzz/.
set -euo pipefail
cd build/fuzz

mkdir -p corpus-{claim,graph,network,number,table}
printf '%s' '1,0:0.5;-2,1:1/3' >corpus-number/deposit
printf '≲ 0.47(2)\nquantity,at,value,noise\nslope,nan,1,2\nslope_reading,1,2,3\n' >corpus-claim/fit
printf '%s' '1.25e-3' >corpus-number/decimal
printf '# command: x --eps 0.5\nh;sigma;sigma_err;sigma_1;sigma_2\n1;1,5;0,1;1;2\n' \
    >corpus-table/semicolons
printf '# x y type\n1 2D0 i\n0 0 u\n' >corpus-table/gnuplot
printf '"x" "y"\n"1" 2 NA\n' >corpus-table/named-rows
printf 'x,y (m),n\ns,m,\n1,2,"a\nb"\n#N/A,3\nTotal,5\n' >corpus-table/units
printf '|x|y|\n|---|---|\n|1|2|\n' >corpus-table/markdown
printf '# a b\n,source,target\r\n0,"a, b",c\n1,c,2.0\n' >corpus-graph/pandas
printf "(0, 1) b {'w': 1}\nb c {} # d\n" >corpus-graph/networkx
printf '%% bip\n1\t1\t5\n1\t2\t5\n' >corpus-graph/konect
printf '"from" "to"\n"1" 1 2\n"2" 2 3\n' >corpus-graph/r
printf 'Title\nfrom,to\n"a\nb",NA\n1e+01,10\n#a,Ö\n' >corpus-graph/title
printf '4 3\n2 3\n1 3\n1 2\n\n' >corpus-network/metis
printf 'p edge 3 2\ne 1 2\ne 2 3\n' >corpus-network/dimacs
printf ',a,b,c\na,0,1,2\nb,1,0,0\nc,2,0,0\n' >corpus-network/matrix
printf '%%%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0\n' >corpus-network/market
printf 'a: b, c\nb: c\n' >corpus-network/lists
printf 'a pp b c\nb pp c\n' >corpus-network/sif
printf '<gexf><node id="a"/><edge source="a" target="b"/></gexf>' >corpus-network/gexf
printf 'dl n=2 nm=2 format=fullmatrix data: 0 2 2 0' >corpus-network/dl
printf '*Vertices 2\n*Arcs :1\n1 2\n*Network\n' >corpus-network/pajek
iconv -f UTF-8 -t UTF-16 corpus-table/semicolons >corpus-table/utf16

for name; do
    mkdir -p "corpus-$name"
    if ! "./fuzz-$name" -max_total_time="${FUZZ_SECONDS:-60}" -timeout=20 -max_len=2048 \
        "corpus-$name" 2>"$name.log"; then
        tail -n 40 "$name.log"
        exit 1
    fi
    echo "$name: $(tail -n 1 "$name.log")"
done
