call 'panels.gp' 2 2
rules = 'visited marked'
per_site(name) = column(name) / column('L')**2
censored(series, run) = column('censored') / flag(series, run, 'replicas')

# Each run is a table of one row. The mean is drawn only where no run gave up, as it is too
# low elsewhere.
do for [series in rules . ' edge plain visited_4 visited_8 marked_4 marked_8'] {
    columns = "(flag(series, i, 'eps')):'L':" \
        . "(column('censored') > 0 ? NaN : per_site('t_cover')):" \
        . "(per_site('t_cover_err')):(censored(series, i))"
    call 'gather.gp' series columns
}

set xlabel 'ε'
set xrange [-0.03:0.93]
set title '(a) ' . settings('visited', 'L beta') . ', ' . arithmetic('visited')
set ylabel 'T_{cover} / L^2'
set yrange [0:*]
set key bottom left

# The time jumps as ε leaves 0, where the two rules agree, so no line leads there.
plot for [i = 1:2] '$' . word(rules, i) using ($1 > 0 ? $1 : NaN):3:4 \
         with yerrorlines linetype i title word(rules, i), \
     $visited using ($1 == 0 ? $1 : NaN):3:4 with yerrorbars linetype 1 pointtype 2 \
         title 'either, at ε = 0'

set title '(b) runs that gave up at ⟨h⟩ = ' . flag_text('visited', 1, 'h-max')
set ylabel 'censored share'
may_crop = 1
set xrange [flag('edge', 1, 'eps') - 0.03:flag('edge', runs('edge'), 'eps') + 0.03]
set yrange [-0.05:1.05]
set key top left
set print $visited append
print $edge
unset print

# The share jumps at ε = 0.8 (Fig. X7), so no line joins the points.
plot for [i = 1:2] '$' . word(rules, i) using 1:5 with points linetype i title word(rules, i)

may_crop = 0
set autoscale x
eval sizes_x
set offsets graph 0.05, graph 0.05, 0, 0
name(series) = flag_text(series, 1, 'rule') . ', ' . setting(series, 1, 'eps')

# The colour says the rule, as above, and the symbol says ε.
colour(series) = flag_text(series, 1, 'rule') eq 'visited' ? 1 : 2
symbol_of(series) = series eq 'plain' ? 2 : strstrt(series, '_4') ? 8 : 13
shown = 'plain visited_4 marked_4 marked_8'
set title '(c) against the size'
set ylabel 'T_{cover} / L^2'
set yrange [0:*]
plot for [i = 1:4] '$' . word(shown, i) using 2:3:4 \
         with yerrorlines linetype colour(word(shown, i)) pointtype symbol_of(word(shown, i)) \
         title name(word(shown, i))

shown = 'visited_8 marked_8'
set title '(d) runs that gave up, against the size'
set ylabel 'censored share'
set yrange [-0.05:1.05]
set key center right
plot for [i = 1:2] '$' . word(shown, i) using 2:5 \
         with linespoints linetype colour(word(shown, i)) pointtype symbol_of(word(shown, i)) \
         title name(word(shown, i))
