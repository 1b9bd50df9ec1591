# Times of the two builds. Blocks: kernels (row, literal, portable, optimized), one row a name in
# the array `names`; process (intervals, the same three, 1 if the literal run was stopped).
# Variables: intervals, one_pass.
eval area(0, 0, 0.62, 1)
set title sprintf("Kernels, %.0f intervals", intervals)
set xlabel "processor time (ms)"
set logscale x
set format x "%g"
set yrange [|names| + 0.7:0.3]
set ytics ()
do for [i = 1:|names|] { set ytics add (names[i] i) }
set ytics font ",11" scale 0
set key below height 1
set pointsize 0.9
plot data index kernels using 4:1:($2 - $4):(0) with vectors nohead linecolor rgb grey notitle, \
    data index kernels using (one_pass):1 with lines dashtype 2 linecolor rgb ink title "one pass", \
    data index kernels using 2:1 with points linetype 2 title "literal", \
    data index kernels using 3:1 with points linetype 6 title "portable", \
    data index kernels using 4:1 with points linetype 1 title "optimized"

eval area(0.62, 0, 0.38, 1)
set title "Whole process, all measures"
set xlabel "intervals"
set ylabel "processor time (ms)"
set logscale xy
set format xy "%.0f"
set autoscale y
set ytics autofreq font "" scale 0.6
set xtics 100
set rmargin 5
plot data index process using 1:($5 > 0 ? NaN : $2) with linespoints linetype 2 title "literal", \
    data index process using 1:($5 > 0 ? $2 : NaN) with points linetype 2 pointtype 8 title "stopped", \
    data index process using 1:3 with linespoints linetype 6 title "portable", \
    data index process using 1:4 with linespoints linetype 1 title "optimized"
