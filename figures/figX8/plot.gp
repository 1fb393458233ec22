call 'panels.gp' 2 3
do for [series in 'small stalled periodic small_doubles small_3 sizes'] {
    call 'gather.gp' series "(flag(series, i, 'L')):'sigma':'sigma_err'"
}
call 'gather.gp' 'sizes_theory' "(flag(series, i, 'L')):'sigma'"

eval log_x; eval log_y
set key samplen 1
set xlabel '⟨h⟩'
set ylabel 'σ'
may_crop = 1
set xrange [16:*]
set autoscale xfixmax
set yrange [0.2:40]
set ytics (0.2, 0.5, 1, 2, 5, 10, 20) format '%g'

set title '(a) ' . settings('small', 'beta eps')
set key maxrows 9
plot for [i = 1:runs('small')] table('small', i) using 'h':'sigma' with lines linetype i \
         title setting('small', i, 'L'), \
     table('stalled', 1) using 'h':'sigma' with lines linetype 5 title setting('stalled', 1, 'L'), \
     table('large', 1) using 'h':'sigma' with lines linewidth 1.4 linecolor 'black' \
         title setting('large', 1, 'L'), \
     table('large_doubles', 1) using 'h':'sigma' with lines linewidth 1.4 linecolor 'black' \
         dashtype 11 title 'the same, doubles'

# The theory is for small β.
set title '(b) ' . settings('warm', 'L eps')
set yrange [0.2:12]
set key maxrows 2
plot for [i = 1:runs('warm')] table('warm', i) using 'h':'sigma' \
         with lines linewidth 1.4 linecolor palette frac shade(i, runs('warm')) \
         title setting('warm', i, 'beta'), \
     for [i = 1:2] table('warm_theory', i) using 'h':'sigma' with lines linestyle 9 \
         title named(i == 1 ? 'theory' : '', 'theory, ' . setting('warm_theory', i, 'beta'))

may_crop = 0
set autoscale x
eval sizes_x
set xtics 1, 2
set offsets graph 0.05, graph 0.05, 0, 0
set title '(c) the last level'
set key bottom right maxrows 9
plot $small using 1:2:3 with yerrorlines linetype 1 title settings('small', 'beta eps'), \
     $stalled using 1:2:3 with yerrorbars linetype 1 title named('', 'stalled'), \
     $periodic using 1:2:3 with yerrorbars linetype 1 pointtype 2 title 'periodic', \
     $small_doubles using 1:2:3 with yerrorbars linetype 1 pointtype 6 title 'with doubles', \
     $small_3 using 1:2:3 with yerrorlines linetype 2 title settings('small_3', 'beta eps'), \
     $sizes using 1:2:3 with yerrorbars linetype 3 title settings('sizes', 'beta eps'), \
     $sizes_theory using 1:2 with lines linestyle 9 title 'theory'

# The sign turns a checkerboard into a smooth landscape.
unset offsets
eval linear_x; eval linear_y
set xtics autofreq
set ytics autofreq
set palette defined (-1 '#2166ac', 0 '#f7f7f7', 1 '#b2182b')
do for [age = 1:3] {
    call 'snapshot.gp' 'patches' age
    set cbrange [-2.5 * sqrt(sigma_now):2.5 * sqrt(sigma_now)]
    set title sprintf('(%s) (−1)^{x + y} (h − ⟨h⟩) at ⟨h⟩ = %g', 'def'[age:age], height_now)
    plot heights using (x_of($1)):(y_of($1)):((-1)**(x_of($1) + y_of($1)) * ($2 - height_now)) \
         with image
}
