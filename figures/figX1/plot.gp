call 'panels.gp' 2 2
load 'octaves.gp'
set xrange [16:]
kinds = 'double scaled exact'

do for [quantity in 'sigma entropy'] {
    series(i) = quantity . '_' . word(kinds, i)
    set title (quantity eq 'sigma' ? '(a) ' : '(b) ') . settings(series(1), 'L beta eps')
    if (quantity eq 'sigma') { set logscale y; set ytics 0.5, 2; unset mytics; set autoscale yfix } else { eval linear_y; set ytics autofreq; set autoscale y }
    set ylabel (quantity eq 'sigma' ? 'σ' : 'entropy per step (bits)')
    plot for [i = 1:3] table(series(i), 1) using 'h':(lower(quantity)):(upper(quantity)) with filledcurves linetype i, \
         for [i = 1:3] table(series(i), 1) using 'h':(column(quantity)) with lines linetype i linewidth 1 title label_of(series(i))
    unset key
}

eval log_x; eval log_y
unset grid
set xtics autofreq font ''
set mxtics default
set mytics default
set xrange [1:*]
set ylabel 'σ'
set key top left

# Doubles are drawn dashed, over the same runs with exact heights.
do for [deposit in 'nn nnn'] {
    exact = deposit . '_exact'
    rounded = deposit . '_double'
    count = runs(exact)
    varied = deposit eq 'nn' ? 'eps' : 'L'
    set title (deposit eq 'nn' ? '(c) as Fig. 3, ' . settings(exact, 'L') : '(d) as Fig. S4a, ' . settings(exact, 'eps'))
    plot for [i = 1:count] table(exact, i) using 'h':(lower('sigma')):(upper('sigma')) with filledcurves \
             linecolor palette frac shade(i, count), \
         for [i = 1:count] table(exact, i) using 'h':'sigma' with lines linewidth 1.4 \
             linecolor palette frac shade(i, count) title setting(exact, i, varied), \
         for [i = 1:count] table(rounded, i) using 'h':'sigma' with lines linewidth 0.8 dashtype (8, 8) \
             linecolor 'black' title (i == 1 ? 'doubles' : '')
}
