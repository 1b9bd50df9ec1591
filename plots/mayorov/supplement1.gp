# Blocks: index_of (H, mean μ, SD), for each text in `names`. The lengths are set slightly apart.
set xlabel "True Hurst exponent H"; set ylabel "Index of fractality μ"
set xtics 0.1
set key top right
plot [0.05:0.95] [0:1] 1 - x linetype 7 dashtype 2 title "theory: 1 − H", \
    for [i = |names|:1:-1] data index index_of_at[i] using ($1 + 0.006 * (i - 2.5)):2:3 \
        with yerrorlines linetype i title names[i]
