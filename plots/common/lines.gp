# Curves on one pair of axes. Blocks: curve (x, y), one a name in the array `names`.
# Variables: x_label, y_label; and, if wanted, heading, log_x, log_y.
set xlabel x_label
set ylabel y_label
if (exists("heading")) { set title heading }
if (exists("log_x")) { set logscale x }
if (exists("log_y")) { set logscale y }
set key below
plot for [i = 1:|curve_at|] data index curve_at[i] using 1:2 with lines linetype i title names[i]
