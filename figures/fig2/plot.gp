call 'panels.gp' 1 1
eval log_x
set autoscale xfix
set title settings('curves', 'beta eps') . sprintf(', a_σ = %.4f', fitted('sigma', 'slope'))
set xlabel '⟨h⟩'
set ylabel 'σ − a_σ ln L'
set key top right
up(run) = -fitted('sigma', 'slope') * log(flag('curves', run, 'L'))

# Early rows are cheap, so they come from more replicas. Part 1 of a curve is early, and 2 late.
part(k) = word('early curves', k)
short = flag('early', 1, 'h-max')
quarter = flag('curves', 1, 'h-max') / 4
joint = short < quarter ? short : quarter
height(k) = (k == 1 ? column('h') <= joint : column('h') >= joint) ? column('h') : NaN
count = runs('curves')
plot for [k = 1:2] for [i = 1:count] table(part(k), i) \
         using (height(k)):(lower('sigma') + up(i)):(upper('sigma') + up(i)) \
         with filledcurves linecolor palette frac shade(i, count), \
     for [k = 1:2] for [i = 1:count] table(part(k), i) using (height(k)):(column('sigma') + up(i)) \
         with lines linewidth 1.4 linecolor palette frac shade(i, count) \
         title named(k == 1 ? '' : setting('curves', i, 'L'), \
                     setting('curves', i, 'L') . (k == 1 ? ', early' : ''))
