# Blocks: trace (s, mV), beats (end, length in s), bars (number, s), counts (centre, count, width).
unset key
eval area(0, 0.52, 1, 0.48)
stats data index trace using 2 nooutput
set title "1.1 Electrocardiogram"
set xlabel "Time, s"; set ylabel "Voltage, mV"; set ytics 0.5
plot [0:5] [STATS_min - 0.1:STATS_max + 0.25] data index trace with lines linetype 7 linewidth 1, \
    data index beats using ($1 - $2 / 2):(STATS_max + 0.1):(sprintf("(%.3f)", $2)) with labels \
        textcolor rgb blue

eval area(0, 0, 0.6, 0.52)
set title "1.2 Intervalogram"
set xlabel "Number of the interval"; set ylabel "Interval, s"; set ytics autofreq
plot [0:41] [0:1.1] data index bars with impulses linetype 1 linewidth 4, \
    data index bars with lines linetype 7 dashtype 3

eval area(0.6, 0, 0.4, 0.52)
set title "1.3 Histogram"
set xlabel "Interval, s"; set ylabel "Number of intervals"
set xtics 0.1
plot [0.6:1] [0:*] data index counts using 1:2:3 with boxes linetype 1
