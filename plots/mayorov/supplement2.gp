# Blocks, for each transition: intervals (number, ms) and local (number, μ).
load "plots/mayorov/states.gp"
set lmargin 10
do for [i = 1:2] {
    eval panel(2, 2, i)
    set title i == 1 ? "The mean and the amplitude change" : "The roughness changes"
    set ylabel "Interval, ms"; set ytics 100
    plot [] [600:1000] data index intervals_at[i] with lines linetype i
    eval panel(2, 2, i + 2)
    unset title
    set ylabel "Local μ"; set ytics 0.25
    plot [] [0:1] 0.5 linetype 8 dashtype 2, data index local_at[i] with lines linetype i
}
