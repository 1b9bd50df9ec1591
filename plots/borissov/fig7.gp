# Blocks: course (t, u, v); shares (value, % of the time, width) of u, then of v.
load "plots/borissov/variables.gp"
eval area(0, 0, 0.33, 1)
set title "7.1 The Z-shaped curve"
eval corners
eval z_curve(course)
unset label
set autoscale
do for [i = 1:2] {
    name = i == 1 ? quick : slow
    eval area(0.33, 1 - i / 2., 0.37, 0.5)
    set title sprintf("7.%d Course", 2 * i)
    set xlabel model_time; set ylabel name; set xtics 1; set ytics 1. / i
    plot data index course using 1:i + 1 with lines linetype i
    eval area(0.7, 1 - i / 2., 0.3, 0.5)
    set title sprintf("7.%d Histogram", 2 * i + 1)
    set xlabel name; set ylabel "Time, %"; set xtics 1. / i; set ytics 10
    plot [] [0:30] data index shares_at[i] using 1:2:3 with boxes linetype i
}
