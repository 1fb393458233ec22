call 'panels.gp' 1 1
set title settings('fine', 'beta eps') . ', a = ' . fitted_text('growth', 'slope')
set xlabel 't / T'
set ylabel '⟨h(x(t))⟩'
set xrange [0:1]
set offsets 0, 0, graph 0.2, 0
set key top center maxrows 2
count = runs('fine')

plot for [i = 1:count] table('fine', i) using 't_over_T':(lower('height')):(upper('height')) \
         with filledcurves linecolor palette frac shade(i, count), \
     for [i = 1:count] table('fine', i) using 't_over_T':'height' \
         with lines linewidth 1.4 linecolor palette frac shade(i, count) \
         title setting('fine', i, 'steps')
