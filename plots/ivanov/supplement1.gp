# Blocks: portrait (y, v), for each text in `headings`.
unset key
set xlabel "y, 1/min"; set ylabel "v, 1/(min·s)"
do for [i = 1:4] {
    eval panel(2, 2, i)
    set title headings[i]
    plot data index portrait_at[i] with lines linetype 1 linewidth 0.35
}
