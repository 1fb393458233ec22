# An ⟨h⟩ axis with a line at every power of two.
set logscale x 2
set format x '2^{%L}'
set xtics 4
set mxtics 2
set grid xtics mxtics linecolor rgb '#dddddd' linewidth 0.6 dashtype solid back
set xlabel '⟨h⟩'
set autoscale xfix
