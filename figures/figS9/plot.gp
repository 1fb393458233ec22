call 'panels.gp' 2 1

# Both panels have the colour scale of the first: three standard deviations either way.
do for [n = 1:2] {
    call 'snapshot.gp' 'snapshots' n
    if (n == 1) { set cbrange [-3 * sqrt(sigma_now):3 * sqrt(sigma_now)] }
    set title sprintf('(%s) h − ⟨h⟩ at ⟨h⟩ = %g; σ = %.2f', 'ab'[n:n], height_now, sigma_now)
    plot heights using (x_of($1)):(y_of($1)):($2 - height_now) with image
}
