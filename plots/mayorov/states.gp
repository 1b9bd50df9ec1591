# For a plot against the interval's number: shades the load, which starts after `change`.
unset key
set object 1 rectangle from first change + 0.5, graph 0 to graph 1, graph 1 \
    fillcolor rgb "#F3EEE2" fillstyle solid 1 noborder back
set xrange [0:2 * change]
set xlabel "Number of the interval"
