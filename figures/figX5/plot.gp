call 'panels.gp' 2 2
shown = 'ring cubic honeycomb sparse dense hypercube'
set linetype 6 linecolor 'black' linewidth 1.4 pointtype 6
theory(i) = word(shown, i) . '_theory'
distance(i) = at('h_star') - fitted(word(shown, i), 'eps_c')
onset(name) = column_for('h_star', name)

eval log_x; eval log_y
set title '(a) the smallest ε of each, ' . settings('ring', 'beta')
set xlabel '⟨h⟩'
set ylabel 'σ'
set autoscale xfix
may_crop = 1
set xrange [8:*]
set yrange [0.7:3000]
plot for [i = 1:6] table(word(shown, i), 1) using 'h':'sigma' with lines linetype i \
         title label_of(word(shown, i)), \
     for [i = 1:6] table(theory(i), 1) using 'h':'sigma' with lines linestyle 9 \
         title named(i == 1 ? 'theory' : '', 'theory, ' . label_of(word(shown, i)))

may_crop = 0
set title '(b) onsets at every ε, in the same colours'
set xlabel 'distance from the predicted threshold'
set ylabel 'h*'
set autoscale xy
set autoscale fix
set offsets graph 0.05, graph 0.05, graph 0.05, graph 0.05
unset key
plot for [i = 1:6] fit_table(theory(i)) using (distance(i)):(onset('value')) with lines \
         linetype i linewidth 0.8 dashtype (8, 8) \
         title named('', 'theory, ' . label_of(word(shown, i))), \
     for [i = 1:6] fit_table(word(shown, i)) using (distance(i)):(onset('value')):'error' \
         with yerrorbars linetype i title named('', label_of(word(shown, i)))

eval linear_x; eval linear_y
unset offsets
set title '(c) the first trap, ' . setting('sites', 1, 'eps')
set xlabel 'x'
set ylabel 'y'
set size ratio -1
set key at graph 0.5, graph 1 top center horizontal opaque
set offsets 0, 0, graph 0.22, 0
set style fill solid 1
size(share) = 0.45 * sqrt(column(share))
# A point is left out through its y: the SVG would draw one of undefined size at full size.
y_if_shown(share) = column(share) > 0.01 ? column('y') : NaN
# The CSV cannot hold the sizes of points, so it has each quantity against the site's number.
if (FORMAT eq 'csv') {
    plot for [name in 'x y highest first_mode'] table('sites', 1) \
        using (column(0)):(column(name)) title name
} else {
    plot table('sites', 1) using 'x':'y' with points pointtype 7 pointsize 0.15 \
             linecolor rgb '#999999' title named('', 'sites'), \
         '' using 'x':(y_if_shown('highest')):(5 * size('highest')) with points \
             linetype 2 pointtype 7 pointsize variable title 'highest', \
         '' using 'x':(y_if_shown('first_mode')):(8 * size('first_mode')) with points \
             linetype 1 pointtype 6 linewidth 0.8 pointsize variable title 'first mode'
}

# Each run is a table of one row. Its mean is too low if some walks gave up, so it is not drawn.
rules = 'visited marked'
per_site(name) = column('censored') > 0 ? NaN : column(name) / column('sites')
do for [series in rules] {
    columns = "(flag(series, i, 'eps')):(per_site('t_cover')):(per_site('t_cover_err'))"
    call 'gather.gp' series columns
}
set size noratio
set offsets 0, 0, graph 0.06, 0
set title '(d) covering a geometric graph, ' . settings('visited', 'beta')
set xlabel 'ε'
set ylabel 'T_{cover} / N'
set xrange [-0.03:0.93]
set yrange [0:*]
set autoscale ymax
set key inside bottom left vertical noopaque
plot for [i = 1:2] '$' . word(rules, i) using 1:2:3 with yerrorbars linetype i title word(rules, i)
