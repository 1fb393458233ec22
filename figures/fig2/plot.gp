call 'panels.gp' 1 1
eval log_x
set autoscale xfix
slope(run) = fitted(part_with('sigma', 'curves', run), 'slope')
set title settings('curves', 'beta eps') . (parts('sigma') ? '' : sprintf(', a_σ = %.4f', slope(1)))
set xlabel '⟨h⟩'
set ylabel 'σ − a_σ ln L'
set key top right
up(run) = -slope(run) * log(flag('curves', run, 'L'))

# Early rows are cheap, so they come from more replicas.
short = flag('early', 1, 'h-max')
quarter = flag('curves', 1, 'h-max') / 4
joint = short < quarter ? short : quarter
belongs_to(part) = part == 1 ? column('h') <= joint : column('h') >= joint
call 'curves.gp' 'early curves' 'L'
