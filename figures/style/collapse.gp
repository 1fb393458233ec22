# call 'collapse.gp' SERIES TAG FIT CONSTANT: σ against (ε − ε_c)^γ ⟨h⟩. γ is the spec's CONSTANT, the
# paper's value; ours, from FIT, stands beside it.
series = ARG1
eps_c = fitted(ARG3, 'eps_c')
exponent = constant(ARG4)
threshold = abs(eps_c - 1.0 / 2) < 1e-6 ? '1/2' : abs(eps_c - 2.0 / 3) < 1e-6 ? '2/3' : sprintf('%.4g', eps_c)

eval log_x; eval log_y
set title ARG2 . label_of(series) . ', ' . settings(series, 'L')
set xlabel '(ε − ' . threshold . ')^{' . constant_text(ARG4) . '} ⟨h⟩'
set ylabel 'σ'
set label 1 'paper: γ = ' . constant_text(ARG4) . "\nour fit: γ = " . fitted_text(ARG3, 'gamma') \
    at graph 0.04, graph 0.36 font ',8'
set autoscale fix
set offsets 0, graph 0.02, graph 0.04, graph 0.05
if (runs(series) > 1) { set xrange [fitted(ARG3, 'c') / 30:] }
across(run) = (flag(series, run, 'eps') - eps_c)**exponent
call 'curves.gp' series 'eps'
unset label 1
set autoscale x
