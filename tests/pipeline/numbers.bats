#!/usr/bin/env bats
# Numbers out as CSV, tables of one's own in, and the width of a column.
load helpers

setup() { enter_tiny_project; }

csv=figures/out/quick/tiny.csv

# Usage: plot_with LINE…, where T is a table.
plot_with() {
    printf '%s\n' "call 'panels.gp' 1 1" "T = table('curves', 1)" "$@" >figures/tiny/plot.gp
}

@test "the CSV has the tables' numbers, with their errors and after any rescaling" {
    make tiny
    local table
    table=$(grep -l -e '--eps 0.8 ' data/quick/*.tsv)
    [[ $(head -n 1 $csv) == panel,curve,x,y,y_err ]]
    awk '/^[0-9]/ { print "a,ε = 0.8," $1 "," $2 "," $3 }' "$table" |
        cmp - <(grep '^a,ε = 0.8,' $csv)
    # The spec's γ is 2, so the last x is 400 (0.8 − 1/2)².
    [[ $(tail -n 1 $csv) == "b,ε = 0.8,36,$(tail -n 1 "$table" | cut -f 2,3 | tr '\t' ,)" ]]

    plot_with "set format y '%.0f'; x(h) = h == 1 ? h : NaN" \
        "plot [0:2] T using (x(\$1)):(1 / 3.):(2) with yerrorlines, \\" \
        "T using (x(\$1)):(5) title 'five'"
    make tiny
    [[ $(tail -n +2 $csv | xargs -d '\n') == 'a,curve 1,1,0.333333333,2 a,five,1,5,' ]]
    plot_with "pl T using 1:2"
    run -0 make tiny
    says 'The CSV of tiny lacks panel a'
}

@test "a curve is exported with its own numbers, or else says NOT EXPORTED" {
    local style
    printf '%s\n' '1 2 0.5' '3 4 0.25' >../points
    export_of() {
        plot_with "${2:-}" "plot [0:9] [0:9] '../points' using $1 title 'with circles'"
        make tiny >/dev/null && tail -n +2 $csv | cut -d , -f 2- | xargs -d '\n'
    }
    for style in '1:2 with boxes' '1:2:3 w boxes' '1:2 w steps' '1:2 with linespoints'; do
        [[ $(export_of "$style") == 'with circles,1,2, with circles,3,4,' ]]
    done
    [[ $(export_of '1:2:($2 - $3):($2 + $3) w e') == 'with circles,1,2,0.5 with circles,3,4,0.25' ]]
    for style in '1:2:3 with points palette' '1:2:3 w p ps var' '1:2:3 with circles' \
        '1:2:($1 - 0.1):($1 + 0.1):($2 / 2):($2 * 2):3 with boxxyerror linecolor palette' \
        '1:2:3:3 with xyerrorbars' '1:2:($2 / 2):($2 * 2) with yerrorbars' '1:2:3:3 with vectors' \
        '1:2:3:3 with yerrorbars palette' '1:2 with filledcurves y=0' '1:2:3 with labels'; do
        [[ $(export_of "$style") =~ ^NOT\ EXPORTED[^,]*,,,$ ]]
    done
    [[ $(export_of 1:2:3 'set style data circles') == 'NOT EXPORTED,,,' ]]
    plot_with "if (FORMAT eq 'csv') {" "plot '../points' title 'plain'" '} else {' \
        "plot '../points' using 1:2:3 with circles" '}' "call 'gather.gp' 'curves' '1:2'"
    make tiny
    [[ $(tail -n 1 $csv) == a,plain,3,4, ]]
}

@test "points that the axes cannot show are counted by every make, and stay in the CSV" {
    printf '%s\n' '0.5 3 1' '1 2 0.5' '2 -3 0.5' '3 0 0.5' '4 1 2' '50 5 0.5' >../points
    plot_with 'eval log_y' "plot [0:10] '../points' with yerrorbars title 'bars', \\" \
        "'' using 1:(\$2 - \$3):(\$2 + \$3) with filledcurves, '' with lines title 'line'"
    local curve
    for curve in bars line; do
        run -0 make tiny
        says 'tiny, panel a: 6 of 12 points are outside the axes'
        sed -n "s/^a,$curve,//p" $csv | tr , ' ' | cmp - ../points
    done
    plot_with "plot '../points'"
    run -0 make tiny
    never_says outside
}

@test "a plot may say that it crops on purpose, for some panels and not for others" {
    printf '%s\n' '1 2 0.5' '50 5 0.5' >../points
    printf '%s\n' "call 'panels.gp' 2 1" 'set xrange [0:10]' \
        "may_crop = 1; plot '../points' with yerrorbars" \
        "may_crop = 0; plot '../points' with yerrorbars" >figures/tiny/plot.gp
    run -0 make tiny
    never_says 'panel a'
    says 'panel b: 1 of 2 points are outside'
    cmp <(sed -n 's/^a,//p' $csv) <(sed -n 's/^b,//p' $csv)
    grep -q '^a,.*,50,5,0.5$' $csv
}

@test "text in the CSV stays text in a spreadsheet" {
    local label expected
    plot_with "plot [0:2] [0:2] T every ::1::1 using 1:(1) title label_of('curves')"
    while IFS='|' read -r label expected; do
        edit_spec --arg text "$label" '.series.curves.label = $text'
        make tiny
        [[ $(tail -n 1 $csv) == "a,$expected,1,1," ]]
    done <<'END'
=SUM(A1)|'=SUM(A1)
@a_b\c|'@a_b\c
-1/2|'-1/2
Mar 3|'Mar 3
β, "hot"|"β, ""hot"""
END
}

@test "a table of one's own is drawn, fitted and audited, and follows an edit" {
    local file='figures/tiny/my points.csv'
    printf '\357\273\277n;time;σ\r\n1;10;1,5\r\n2;20;2,5\r\n3;30;3,5\r\n' >"$file"
    edit_spec '.series.own = {file: "my points.csv", x: "time", y: 3}
        | .fits.line = {program: "fit", series: "own", flags: {x: "x", y: "y"}}'
    edit figures/tiny/plot.gp "/onset.gp/i OVERLAY = 'own'"
    simulates 3 tiny
    [[ $(grep -c 'my points.csv' $csv) == 3 ]]
    grep -qx 'a,my points.csv,20,2.5,' $csv
    grep -qP '^slope\tnan\t0.1\t' figures/out/quick/fits/tiny-line.tsv
    edit "$file" 's/3,5/4,5/'
    run -0 make audit-tiny
    says "$(sha256sum <"$file" | cut -c 1-64)"
    says 'The drawing is out of date'
    simulates 0 tiny
    grep -qx 'a,my points.csv,30,4.5,' $csv

    edit "$file" 's/2,5/two/'
    run -2 make tiny
    says 'line 3'
    rm "$file"
    edit_spec '.series.curves.flags.L = 13'
    run -2 make tiny
    says 'series.own.file: there is no file'
    never_says simulating
}

@test "curves side by side are chosen by number, and a remark that may be a header is named" {
    printf '%s\n' low,,high, X,Y,X,Y 1,2,3,4 5,6,7,8 9,10,, >two.csv
    [[ $("$BIN/tsaw-import" --x 3 --y 4 two.csv | tail -n +4 | xargs) == '3 4 nan 7 8 nan' ]]
    refuses 1 "two columns are named 'X'" import --x X --y 4 two.csv
    printf '%s\n' '# step a b' '1 2 10' '# time u v' '3 30 6' >joined
    run -0 "$BIN/tsaw-import" --x step --y a joined
    says 'line 3 is taken for a remark'
}

@test "a figure may have nothing but a table of one's own" {
    printf '1 2\n3 4\n' >figures/tiny/points
    edit_spec '{title, series: {curves: {file: "points"}}}'
    plot_with "plot T using 'x':'y' title label_of('curves')"
    simulates 0 tiny audit-tiny
    says 'your own figures/tiny/points, 2 rows'
    grep -qx 'a,points,3,4,' $csv
}

@test "WIDTH=column stacks the panels, and leaves the wide figure alone" {
    make tiny
    cp figures/out/quick/tiny.pdf wide.pdf
    run -0 make tiny WIDTH=column
    says figures/out/quick/column/tiny
    pdfinfo figures/out/quick/column/tiny.pdf | grep -qE 'Page size: +24[45] x 42[0-9] pts'
    cmp figures/out/quick/tiny.pdf wide.pdf
}
