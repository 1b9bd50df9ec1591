# Blocks: local (number, μ); everyone (number, median, quartiles).
load "plots/mayorov/states.gp"
set ylabel "Local μ"; set yrange [0:1]; set ytics 0.25
eval panel(2, 1, 1)
set title "One person: rest, then mental load (shaded)"
plot 0.5 linetype 8 dashtype 2, data index local with lines linetype 1
eval panel(2, 1, 2)
set title "Everyone: median and quartiles"
plot data index everyone using 1:3:4 with filledcurves fillcolor rgb sky fillstyle solid 0.5 noborder, \
    0.5 linetype 8 dashtype 2, data index everyone using 1:2 with lines linetype 1
