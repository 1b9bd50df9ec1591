# Blocks: course and paper (t, D, Γ, S), for each text in `headings`.
set xlabel "Dimension D"; set ylabel "Entropy S = ln Γ"
set key outside right top spacing 1.4
set offsets graph 0.02, graph 0.02, graph 0.02, graph 0.02
plot for [i = 1:4] data index course_at[i] using 2:4 with linespoints linetype i title headings[i], \
    for [i = 1:4] data index course_at[i] using 2:($1 > 20 ? $4 : NaN) \
        with points linetype i pointsize 1.3 notitle, \
    for [i = 1:4] data index paper_at[i] using 2:4:(sprintf("%d", i)) with labels notitle, \
    for [i = 1:4] data index paper_at[i] using 2:4 with points linetype 7 pointtype 6 pointsize 2 \
        linewidth 1 title (i == 1 ? "printed patients, at 2 h" : "")
