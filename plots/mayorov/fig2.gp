# Blocks: cover (δ, V, fit), for each text in `headings`; pairs (μ at rest, μ under load); paper
# (the printed pair, and the ± of each).
unset key
set logscale xy 2
set xlabel "δ, intervals"; set ylabel "V(δ), ms"
do for [i = 1:2] {
    eval area(0.31 * (i - 1), 0, 0.31, 1)
    set title headings[i]
    plot [1:32] data index cover_at[i] using 1:3 with lines linetype 8, \
        data index cover_at[i] using 1:2 with points linetype 1 pointsize 0.8
}
unset logscale
eval area(0.62, 0, 0.38, 1)
set title "Everyone"
set xlabel "μ at rest"; set ylabel "μ under load"
set xtics 0.2; set ytics 0.2
set key top left
plot [0.1:0.9] [0.1:0.9] x linetype 8 dashtype 2 notitle, \
    data index pairs with points linetype 1 title "each person", \
    data index paper using 1:2:3:4 with xyerrorbars linetype 2 title "printed"
