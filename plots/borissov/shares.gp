# Histograms of σ15. Blocks: shares (range, mean, interval), one for each text in `headings`.
# With more than four, the first three stand on a row of their own.
n = |shares_at|
unset key
set grid noxtics
set xtics ("0–5" 1, "5–10" 2, "10–15" 3, ">15" 4) scale 0 font ",10"
set xlabel "σ15, ms"; set ylabel "Segments, %"
set boxwidth 0.8
do for [i = 1:n] {
    eval n > 4 ? panel(2, 4, i > 3 ? i + 1 : i) : panel(1, n, i)
    set title headings[i]
    plot [0.4:4.6] [0:100] data index shares_at[i] using 1:2 with boxes linetype 1, \
        data index shares_at[i] using 1:3:(0):($4 - $3) with vectors nohead linetype 7
}
