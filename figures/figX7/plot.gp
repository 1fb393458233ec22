call 'panels.gp' 2 2

# Each run is a table of one row. A mean is drawn only where no run gave up.
per_site(name) = column(name) / column('L')**2
if_all_ended(mean) = column('censored') > 0 ? NaN : mean
gave_up(series, run) = column('censored') / flag(series, run, 'replicas')
do for [series in 'four eight eight_80 eight_20 first straight first_visits'] {
    call 'gather.gp' series "'L':(if_all_ended(per_site('t_cover'))):(per_site('t_cover_err'))"
}
call 'gather.gp' 'singular' "(sprintf('%.9g', flag(series, i, 'eps'))):(gave_up(series, i))"

side = flag('path', 1, 'L')
set title '(a) a walk that marks eight neighbours'
set size ratio 1
set xrange [-1:side]
set yrange [-1:side]
set xlabel 'x'
set ylabel 'y'
set colorbox
set style fill solid 1
set cblabel 't / L^2' offset -0.5, 0
set cbtics 0.25 offset -0.6, 0
# A step across the boundary is left out.
x0 = y0 = x1 = y1 = NaN
step_to(x, y) = (x0 = x1, y0 = y1, x1 = x, y1 = y, abs(x1 - x0) + abs(y1 - y0) == 1 ? x0 : NaN)
if (FORMAT eq 'csv') {
    plot table('path', 1) using 4:5 title 'path'
} else {
    plot table('path', 1) using (step_to($4, $5)):(y0):(x1 - x0):(y1 - y0):($1 / side**2) \
         with vectors nohead linewidth 2.5 linecolor palette
}

set size noratio
unset colorbox
set autoscale x
eval sizes_x
set offsets graph 0.05, graph 0.05, 0, 0
set title '(b) time to mark all sites, ' . settings('eight', 'eps')
set ylabel 'T_{cover} / L^2'
set yrange [0:*]
shown = 'four eight_20 eight_80 eight'
plot for [i = 1:4] '$' . word(shown, i) using 1:2:3 with yerrorlines linetype i \
     title flag_text(word(shown, i), 1, 'deposit') . ', ' . setting(word(shown, i), 1, 'beta')

set title '(c) rules for ties, nn, ' . settings('first', 'eps')
set yrange [0:3.5]
plot $four using 1:2:3 with yerrorlines linetype 1 title 'uniform, marks', \
     $first using 1:2 with linespoints linetype 2 pointsize 0.9 title 'first, marks', \
     $straight using 1:2:3 with yerrorlines linetype 3 title 'straight, marks', \
     $first_visits using 1:2 with linespoints linetype 2 pointtype 4 dashtype 11 \
         title 'first, visits'

eval linear_x
set autoscale xfix
set xtics 0.01
set xlabel 'ε'
set title '(d) runs that leave sites unvisited, ' . settings('singular', 'L')
set ylabel 'share that gave up'
set yrange [-0.05:1.05]
singular = flag('singular', (runs('singular') + 1) / 2, 'eps')
plot $singular using ($1 < singular ? $1 : NaN):2 with linespoints linetype 1 title 'below', \
     $singular using ($1 == singular ? $1 : NaN):2 with points linetype 2 \
         title sprintf('at ε = %g', singular), \
     $singular using ($1 > singular ? $1 : NaN):2 with linespoints linetype 3 title 'above'
