# Blocks: cover (B, N, our fit, printed fit), for each text in `headings`, `ours` and `theirs`.
set logscale x 2; set logscale y
set xlabel "B, cells per unit"; set ylabel "N(B), cells"
set ytics ("10²" 1e2, "10³" 1e3, "10⁴" 1e4, "10⁵" 1e5, "10⁶" 1e6, "10⁷" 1e7, "10⁸" 1e8)
set key top left
do for [i = 1:4] {
    eval panel(2, 2, i)
    set title headings[i]
    plot [0.8:40] [50:3e8] data index cover_at[i] using 1:3 with lines linetype 1 title ours[i], \
        data index cover_at[i] using 1:4 with lines linetype 2 dashtype 2 title theirs[i], \
        data index cover_at[i] using 1:2 with points linetype 1 notitle
}
