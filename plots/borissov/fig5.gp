# Block: course (t, u, v).
load "plots/borissov/variables.gp"
set xlabel model_time
set autoscale xfix
eval panel(2, 1, 1)
set title "5.1 Jumps"; set ylabel quick; set ytics 1
plot [] [-2.5:2.5] data index course using 1:2 with lines linetype 1
eval panel(2, 1, 2)
set title "5.2 Corners"; set ylabel slow
plot [] [-1:1] data index course using 1:3 with lines linetype 2
