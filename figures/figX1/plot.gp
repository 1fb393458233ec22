call 'panels.gp' 2 2
load 'octaves.gp'
set xtics 8
set mxtics 3
set xrange [16:]
kinds = 'double scaled exact'

do for [quantity in 'sigma entropy'] {
    series(i) = quantity . '_' . word(kinds, i)
    set title (quantity eq 'sigma' ? '(a) ' : '(b) ') . settings(series(1), 'L beta eps')
    set ylabel (quantity eq 'sigma' ? 'σ' : 'entropy per step (bits)')
    plot for [i = 1:3] table(series(i), 1) using 'h':(lower(quantity)):(upper(quantity)) with filledcurves linetype i, \
         for [i = 1:3] table(series(i), 1) using 'h':(column(quantity)) with lines linetype i linewidth 1 title label_of(series(i))
    unset key
}

eval log_x; eval log_y
unset grid
set xtics autofreq
set mxtics default
set xrange [1:*]
set ylabel 'σ'
set key top left
do for [deposit in 'nn nnn'] {
    exact = deposit . '_exact'
    rounded = deposit . '_double'
    count = runs(exact)
    set title (deposit eq 'nn' ? '(c) as Fig. 3, ' : '(d) as Fig. S4a, ') . settings(exact, 'L')
    plot for [i = 1:count] table(exact, i) using 'h':'sigma' with lines linewidth 1.4 \
             linecolor palette frac shade(i, count) title setting(exact, i, 'eps'), \
         for [i = 1:count] table(rounded, i) using 'h':'sigma' with lines linewidth 1 dashtype (4, 3) \
             linecolor 'black' title (i == 1 ? 'doubles' : '')
}
