call 'panels.gp' 2 1

# The steps are narrow, so (a) starts just before the onset.
usual_start = BEFORE_ONSET
BEFORE_ONSET = 2
call 'collapse.gp' 'cold' '(a) ' 'cold' 'gamma_cold'
across_a(part) = (1 - part) * a_left + part * a_right
up_a(part) = (1 - part) * a_bottom + part * a_top
a_left = real(GPVAL_TERM_XMIN) * GPVAL_TERM_SCALE / GPVAL_TERM_XSIZE
a_right = real(GPVAL_TERM_XMAX) * GPVAL_TERM_SCALE / GPVAL_TERM_XSIZE
a_bottom = real(GPVAL_TERM_YMIN) * GPVAL_TERM_SCALE / GPVAL_TERM_YSIZE
a_top = real(GPVAL_TERM_YMAX) * GPVAL_TERM_SCALE / GPVAL_TERM_YSIZE

BEFORE_ONSET = usual_start
call 'collapse.gp' 'warm' '(b) ' 'warm' 'gamma_warm'

# The inset of (a) comes last, so that the panels keep their letters in the CSV.
set margins at screen across_a(0.63), at screen across_a(0.97), \
    at screen up_a(0.11), at screen up_a(0.39)
eval linear_x; eval linear_y
unset title
unset offsets
set xlabel '⟨h⟩' font ',7' offset 0, 1.3
unset ylabel
set xtics 400 font ',7' offset 0, 0.45
set ytics 0.5 font ',7'
set xrange [0:*]
set autoscale xfixmax
set yrange [0:*]
set key at graph 0.02, graph 0.96 samplen 0.3 spacing 0.85 font ',6'
call 'curves.gp' 'sizes' 'L'
