call 'panels.gp' 2 1
set palette defined (-1 '#2166ac', 0 '#f7f7f7', 1 '#b2182b')
may_crop = 1

# Both panels have the colour scale of the first: two standard deviations either way.
do for [n = 1:2] {
    call 'snapshot.gp' 'snapshots' n
    if (n == 1) { set cbrange [-2 * sqrt(sigma_now):2 * sqrt(sigma_now)] }
    edge = side / 2 - 0.501 # just short of the next row, which the SVG would draw outside the frame
    set xrange [:edge]
    set yrange [:edge]
    set title sprintf('(%s) h − ⟨h⟩ at ⟨h⟩ = %g; σ = %.2f', 'ab'[n:n], height_now, sigma_now)
    plot heights using (x_of($1)):(y_of($1)):($2 - height_now) with image
}
