call 'panels.gp' 2 3
theory(series) = series . '_theory'

eval log_x; eval log_y
count = runs('hot')
set title '(a) ' . heading('hot')
set xlabel '⟨h⟩'
set ylabel 'σ'
set autoscale xfix
may_crop = 1
set xrange [4:*]
plateau = fitted('hot', 'plateau')
set yrange [plateau / 2:plateau * 200]
plot for [i = 1:count] table('hot', i) using 'h':'sigma' with lines linewidth 1.8 \
         linecolor palette frac shade(i, count) title setting('hot', i, 'eps'), \
     for [i = 1:count] table(theory('hot'), i) using 'h':'sigma' \
         with lines linewidth 0.8 dashtype (8, 8) linecolor 'black' \
         title named(i == 1 ? 'theory' : '', 'theory, ' . setting('hot', i, 'eps'))

eval linear_x; eval linear_y
set autoscale xy
shown = 'rates_nn rates_nnn'
per_beta(i, name) = column(name) / flag(word(shown, i), 1, 'beta')
set title '(b) the slow waves, ' . settings('rates_nn', 'beta L')
set xlabel 'predicted growth rate, −r(k) / β'
set ylabel 'measured growth rate / β'
set xrange [-0.25:0.12]
set yrange [-0.25:0.12]
plot x with lines linestyle 9 title named('', 'theory'), \
     for [i = 2:1:-1] table(word(shown, i), 1) \
         using (-per_beta(i, 'predicted_rate')):(-per_beta(i, 'rate')):(per_beta(i, 'rate_err')) \
         with yerrorbars linetype i pointsize 0.3 title label_of(word(shown, i))

may_crop = 0
set autoscale xy
set yrange [0:*]
shown = 'nn nnn'
near(i) = 'near_' . word(shown, i)
distance(i) = at('h_star') - fitted(near(i), 'eps_c')
scaled(i, name) = column(name) * distance(i)**constant('gamma_' . word(shown, i))
set title '(c) near the threshold, ' . settings('near_nn', 'beta')
set xlabel 'ln 1/δ, with δ = ε − ε_c'
set ylabel 'h* δ^γ'
set key bottom right
plot for [i = 1:2] fit_table(theory(near(i))) using (-log(distance(i))):(scaled(i, 'value')) \
         with lines linewidth 0.8 dashtype (8, 8) linecolor 'black' \
         title named(i == 1 ? 'theory' : '', 'theory, ' . label_of(near(i))), \
     for [i = 1:2] fit_table(near(i)) \
         using (-log(distance(i))):(scaled(i, 'value')):(scaled(i, 'error')) \
         with yerrorbars linetype i \
         title label_of(near(i)) . ', γ = ' . constant_text('gamma_' . word(shown, i)) . ', ' \
             . settings(near(i), 'L')

eval log_x
set autoscale xfix
set autoscale y
set offsets graph 0.05, graph 0.05, 0, 0
shown = 'betas_nn betas_nnn betas_triangular betas_one'
onset(name) = column_for('onset', name)
set title '(d) where it fails, ' . settings('betas_nn', 'L')
set xlabel 'β'
set ylabel 'measured h* / predicted h*'
set key top left
plot 1 with lines linestyle 9 title named('', 'theory'), \
     for [i = 1:words(shown)] fit_table(word(shown, i) . '_ratio') \
         using (at('onset')):(onset('value')):(onset('error')) with yerrorbars linetype i \
         title label_of(word(shown, i)) . ', ' . settings(word(shown, i), 'eps')

eval linear_x
unset offsets
unset key
set colorbox
set style fill solid 1
set logscale cb
set format cb '10^{%T}'
set cbrange [0.01:1000]
set autoscale xy
set autoscale fix
set xtics 0.5
set ytics 0.5
set xlabel 'k_x / π'
set ylabel 'k_y / π'
set size ratio -1
do for [i = 1:2] {
    series = word('waves_nn waves_nnn', i)
    set title sprintf('(%s) S(k): %s, %s, ⟨h⟩ = %s', 'ef'[i:i], flag_text(series, 1, 'deposit'), \
        settings(series, 'eps'), flag_text(series, 1, 'at'))
    plot table(series, 1) using 'kx':'ky':(column('power') > 0.01 ? column('power') : 0.01) \
        with image
}
