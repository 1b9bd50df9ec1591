# Blocks: records (D, Γ, Δ of two hours, then of the day), for each class; paper (D, Γ, Δ, class).
unset key
set grid noxtics
set xtics ("normal" 1, "runs" 2, "couplets" 3) scale 0
set xrange [0.5:3.6]
set lmargin 11
array names[3] = ["Dimension D", "Volume Γ", "Deviation Δ"]
array low[3] = [1, 100, 0]
array high[3] = [2, 1e5, 0.2]
apart(row) = 0.4 * (0.618 * row - floor(0.618 * row)) - 0.25
do for [k = 1:6] {
    p = (k - 1) % 3 + 1
    eval panel(2, 3, k)
    set title k <= 3 ? "Two hours (◆ printed)" : "The whole day"
    set ylabel names[p]
    if (p == 2) { set logscale y } else { unset logscale y }
    # Both rows share the range of Γ; gnuplot would fit each logarithmic axis to its own data.
    if (p == 2) { set yrange [low[p]:high[p]] } else { set yrange [*<low[p]:high[p]<*] }
    plot for [c = 1:3] data index records_at[c] using (c + apart($0)):k \
            with points linetype c pointsize 0.5, \
        data index paper using ($4 + 0.3):(k <= 3 ? column(p) : NaN) \
            with points linetype 7 pointtype 13 pointsize 0.9
}
