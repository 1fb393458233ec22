call 'panels.gp' 1 1
eval log_x
set autoscale xfix
set title settings('curves', 'beta eps') . sprintf(', a_σ = %.4f', fitted('sigma', 'slope'))
set xlabel '⟨h⟩'
set ylabel 'σ − a_σ ln L'
set key top right
up(run) = -fitted('sigma', 'slope') * log(flag('curves', run, 'L'))

# Early rows are cheap, so they come from more replicas.
short = flag('early', 1, 'h-max')
quarter = flag('curves', 1, 'h-max') / 4
joint = short < quarter ? short : quarter
belongs_to(part) = part == 1 ? column('h') <= joint : column('h') >= joint
call 'curves.gp' 'early curves' 'L'
