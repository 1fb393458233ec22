call 'panels.gp' 3 1
call 'onset.gp' 'above' '(a) '
call 'collapse.gp' 'above' '(b) ' 'onset' 'gamma'

eval linear_y
set title '(c) up to the threshold, ' . settings('below', 'L')
set xlabel '⟨h⟩'
set autoscale xfix
call 'curves.gp' 'below' 'eps'
