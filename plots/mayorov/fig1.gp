# Blocks: intervals (number, ms); pairs (SD at rest, SD under load).
load "plots/mayorov/states.gp"
eval area(0, 0, 0.64, 1)
set title "One person: rest, then mental load (shaded)"
set ylabel "Interval, ms"
plot data index intervals with linespoints linetype 1 pointsize 0.3 linewidth 1

unset object 1
eval area(0.64, 0, 0.36, 1)
set autoscale
stats data index pairs using 1:2 nooutput
top = 1.1 * (STATS_max_x > STATS_max_y ? STATS_max_x : STATS_max_y)
set title "Everyone"
set xlabel "SD at rest, ms"; set ylabel "SD under load, ms"
plot [0:top] [0:top] x linetype 8 dashtype 2, data index pairs with points linetype 1
