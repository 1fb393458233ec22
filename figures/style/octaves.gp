# An ⟨h⟩ axis with a line at every power of two.
set logscale x 2
set format x '2^{%L}'
set xtics 1, 2 font ',7'
unset mxtics
set grid xtics linetype 1 linecolor rgb '#dddddd' linewidth 0.6 back
set xlabel '⟨h⟩'
set autoscale xfix
