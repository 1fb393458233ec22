call 'panels.gp' 1 1
eval log_x
set title settings('last', 'beta eps')
set xlabel 'T'
set ylabel 'R^2 / T'
per_step(name) = column(name) / column('T')

plot table('first', 1) using 'T':(per_step('r2')):(per_step('r2_err')) with yerrorlines linetype 1 \
         title 'first T steps', \
     table('last', 1) using 'T':(per_step('r2')):(per_step('r2_err')) with yerrorlines linetype 2 \
         title 'last T steps, ' . settings('last', 'L')
