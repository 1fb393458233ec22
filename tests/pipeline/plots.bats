#!/usr/bin/env bats
# What is drawn, judged from the drawing.
load helpers

setup() {
    enter_tiny_project
    simulates 3 tiny
}

# Usage: plot_with LINE…, where T is a table.
plot_with() {
    printf '%s\n' "call 'panels.gp' 1 1" "T = table('curves', 1)" "$@" >figures/tiny/plot.gp
}

drawn_text() { pdftotext figures/out/quick/tiny.pdf -; }

# The labels of the tics along the bottom, as 10-1 100 101.
x_tics() {
    grep -A 1 "'/>.*text-anchor=\"middle\"" figures/out/quick/tiny.svg | grep '<text>' |
        sed 's/<[^>]*>//g' | xargs
}

@test "a short log axis is labelled by decades, and tics with one label fail" {
    plot_with 'eval log_x' 'plot [0.07:5.5] x'
    make tiny
    [[ $(x_tics) == '10-1 100' ]]
    plot_with 'eval log_x; eval linear_x' 'plot [0:4] x'
    make tiny
    [[ $(x_tics) == '0 0.5 1 1.5 2 2.5 3 3.5 4' ]]
    plot_with "set format x '10^{%T}'" 'plot [1:5] x'
    run -2 make tiny
    says "Neighbouring tics are both labelled '100'"
}

@test "a long text reaches the plot whole, in lines that every gnuplot can read" {
    edit_spec '.title = "é, # " * 300 + "end"'
    plot_with "print lookup('title')" "plot T using 'h':'sigma'"
    run -0 make tiny
    says "$(jq -r .title figures/tiny/spec.json)"
    LC_ALL=C run -1 grep -E '.{1000}' build/quick/plots/tiny.gp
}

@test "a curve of which nothing is drawn fails, even beside a good one" {
    local curve
    for curve in "'no-such-file' using 1:2" "T using 'h':(NaN) with lines title 'lost'" \
        "T using 'h':(-column('sigma')) with points" \
        "T using 1:(NaN):3 with yerrorbars title 'lost'"; do
        plot_with 'eval log_y' "plot T using 'h':'sigma' with lines title 'good', $curve"
        run -2 make tiny
        says 'tiny is not drawn'
    done
    says "The curve 'lost' is not drawn"
    says 'The outputs of an earlier make are still there, and out of date'
    echo 'may_be_empty = 1' >>figures/tiny/plot.gp
    run -0 make tiny
    says "The curve 'lost' is not drawn"
}

@test "single points, entries for the key alone, and curves without errors are drawn" {
    plot_with 'set key opaque' "plot T every ::5::5 title 'one', keyentry title 'a', \\" \
        "T using 1:2:(0) with filledcurves title 'band', T using 1:2 with boxes title 'c', \\" \
        "NaN title 'b', T using 1:2:('x') every ::3::3 with labels"
    make tiny
    draw_tiny_without_fit
    edit_spec '.series.curves.flags.replicas = 1'
    make tiny
}

@test "titles come from the flags that ran" {
    edit_spec '.series.curves |= (del(.label) | .flags += {beta: 2, deposit: "one", L: [12, 13]})'
    make tiny
    drawn_text | grep 'square, one, β = 2, L = 12, 13'
    drawn_text | grep 'assumed: γ = 2'
    edit_spec '.series.lent = {from: "tiny/curves"}'
    echo "print label_of('lent')" >>figures/tiny/plot.gp
    run -0 make tiny
    says 'square, one, β = 2'

    edit_spec '.series.curves.label = "triangular, nn, β = 1" | .title = "Onset at β = 1, in full"'
    run -0 make tiny audit-tiny
    says 'series.curves.label says "triangular, nn, β = 1", but the flags give "square, one, β = 2"'
    says 'at quick scale: Onset at β = 2, in full'
    drawn_text | grep 'square, one, β = 2, L = 12, 13'
}

@test "a wrong name in a plot is named, with the right ones" {
    local call message
    while IFS='|' read -r call message; do
        plot_with "print $call" 'plot x'
        run -2 make tiny
        says "$message"
    done <<'END'
table('curvs', 1)|no series 'curvs'. There are: curves.
table('curves', 4)|no run 4. Its runs are 1 to 3.
settings('curves', 'betta')|called 'betta'
fitted('onst', 'gamma')|no fit 'onst'. There are: onset.
fitted_text('onset', 'gama')|called 'gama'
constant('gama')|no constant 'gama'
END
}

@test "print is shown once, any spelling of a constant arrives, and a plot's own files count" {
    edit figures/tiny/spec.json 's/"gamma": 2/"gamma": 2, "large": 1e5, "small": 2.50E-7/'
    printf '1 1\n2 2\n' >../mine.dat
    plot_with "print sprintf('%g', constant('large') * constant('small'))" "plot '../mine.dat'"
    run -0 make tiny
    [[ $(grep -cx 0.025 <<<"$output") == 1 ]]
    cp figures/out/quick/tiny.pdf before.pdf
    echo '3 7' >>../mine.dat
    make tiny
    run -1 cmp -s before.pdf figures/out/quick/tiny.pdf
}

@test "a log axis has tics in any usual units" {
    plot_with 'eval log_x' 'plot [7e-36:2e-33] 1e33 * x'
    make tiny
    [[ $(x_tics) == '10-35 10-34 10-33' ]]
}

@test "an animation follows every file of its folder" {
    echo "set terminal gif; load 'frame.gp'" >figures/tiny/animation.gp
    echo 'plot x' >figures/tiny/frame.gp
    make tiny
    cp figures/out/quick/tiny.gif before.gif
    echo 'plot x * x' >figures/tiny/frame.gp
    make tiny
    run -1 cmp -s before.gif figures/out/quick/tiny.gif
}
