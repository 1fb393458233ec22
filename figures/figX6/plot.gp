call 'panels.gp' 2 3
eval log_x; eval log_y
set key samplen 1

# Each of the last five windows is twice as old as the one before.
ages = 5
age = '(column("h_start") + column("h_end")) / 2'
window(i) = flag('walk', 1, 'windows') - ages + i - 1
array middles[ages]
do for [i = 1:ages] {
    stats [*:*] [*:*] table('walk', 1) \
        using (column('window') == window(i) ? (middles[i] = @age) : 0) nooutput
}
set title '(a) Fig. 6 collapsed, ' . settings('walk', 'L eps')
set xlabel 'T / ⟨h⟩'
set ylabel '⟨h⟩ R^2 / T'
may_crop = 1
set xrange [0.002:*]
set autoscale xfixmax
set yrange [0:80]
set key top right title '⟨h⟩'
eval linear_y
set ytics 20
plot for [i = 1:ages] table('walk', 1) \
     using (column('window') == window(i) ? column('T') / middles[i] : NaN): \
         (middles[i] * column('r2') / column('T')) \
     with lines linewidth 1.4 linecolor palette frac shade(i, ages) title sprintf('%g', middles[i])

set ytics autofreq
eval log_y
set title '(b) σ becomes A ⟨h⟩^2'
set xlabel '⟨h⟩'
set ylabel 'σ / ⟨h⟩^2'
set xrange [16:*]
set autoscale xfixmax
set yrange [1e-4:0.05]
set key bottom right notitle
per_h(name, power) = column(name) / column('h')**power
shown = 'exact doubles warm large triangular triangular_warm'
name_of(series) = series eq 'large' ? settings(series, 'L') : label_of(series)
plot for [i = 1:6] table(word(shown, i), 1) using 'h':(per_h('sigma', 2)):(per_h('sigma_err', 2)) \
     with yerrorlines linetype i title name_of(word(shown, i))

may_crop = 0
set title '(c) A near the threshold, ' . settings('near', 'beta')
set xlabel 'ε − ε_c'
set ylabel 'A'
set autoscale
set autoscale xfix
set offsets graph 0.05, graph 0.05, graph 0.1, 0
set key top left
shown = 'near near_triangular near_nnn'
plot for [i = 1:3] fit_table(word(shown, i)) \
     using (at('point')):(column_for('point', 'value')):(column_for('point', 'error')) \
     with yerrorlines linetype i title word('square triangular nnn', i) . ': slope ' \
         . fitted_text(word(shown, i), 'slope')

unset offsets
set autoscale x

# The distributions are those of the last octaves.
eval linear_x; eval linear_y
set yrange [0:1]
set key top left title '⟨h⟩'
octave(series, i) = flag(series, 1, 'h-max') / 2**(ages - i)
of_octave(series, i, name) = column('h') == octave(series, i) ? per_h(name, 1) : NaN
do for [series in 'stays heights'] {
    quantity = series[1:strlen(series) - 1]
    set title (series eq 'stays' ? '(d) ' : '(e) ') . series . ', ' . settings(series, 'beta eps')
    set xlabel quantity . ' / ⟨h⟩'
    set ylabel 'cumulative share'
    spacing = series eq 'stays' ? 1 : 0.1
    set xtics spacing
    plot for [i = 1:ages] table(series, 1) using (of_octave(series, i, quantity)):'share' \
         with lines linewidth 1.4 linecolor palette frac shade(i, ages) \
         title sprintf('%g', octave(series, i))
}

set xtics autofreq
eval log_x; eval log_y
set title '(f) after ' . settings('old_trap', 'eps') . ' until ⟨h⟩ = h_0'
set xlabel 'added ⟨h⟩ / h_0'
set ylabel 'σ / h_0^2'
may_crop = 1
set xrange [0.01:*]
set autoscale xfixmax
set autoscale y
set key bottom left notitle
h0(series) = flag(series . '_trap', 1, 'at')
quench(series, i) = sprintf('ε = %g, h_0 = %g', flag(series, i, 'eps'), h0(series))
plot for [i = 1:runs('old')] table('old', i) \
         using (column('h') / h0('old')):(column('sigma') / h0('old')**2) \
         with lines linetype i title quench('old', i), \
     for [i = 1:runs('young')] table('young', i) \
         using (column('h') / h0('young')):(column('sigma') / h0('young')**2) \
         with lines linetype i dashtype 11 title quench('young', i)
