# Blocks: course and paper (t, D, Γ, S). Variables: headings, ours.
set xlabel "Time, h"; set xrange [0:24.5]; set xtics 4
set title headings[1]
set key below height 1.5
set offsets 0, 0, graph 0.04, 0
do for [i = 1:2] {
    eval panel(1, 2, i)
    set ylabel i == 1 ? "Dimension D" : "Volume Γ"
    if (i == 2) { set yrange [0:*] }
    plot data index course using 1:i + 1 with linespoints linetype 1 title ours[1], \
        data index paper using 1:i + 1 with points linetype 2 pointsize 0.8 title "printed patient"
}
