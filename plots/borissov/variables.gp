# The labels and curves that Figs. 5 to 8 share. `eval z_curve(i)` plots the Z-shaped curve with
# the course in block i, and `eval turned_z(i)` the same, turned clockwise.
unset key
quick = "Quick variable u"; slow = "Slow variable v"; model_time = "Time, model units"
z(u) = u - u**3 / 3
branch(from, to, axes, style) = \
    sprintf("[t=%f:%f] '+' using %s with lines linetype 7 %s, ", from, to, axes, style)
branches(axes) = "plot sample " . branch(-2.3, -1, axes, "") . branch(1, 2.3, axes, "") . \
    branch(-1, 1, axes, "dashtype 3")
cycle(i, axes) = sprintf("data index %d using %s with lines linetype 1", i, axes)
z_curve(i) = "set xlabel slow; set ylabel quick; set xrange [-1.6:1.6]; set yrange [-2.6:2.6]; " . \
    "set xtics 1; " . branches("(z(t)):(t)") . cycle(i, "3:2")
turned_z(i) = "set xlabel quick; set ylabel slow; set xrange [-2.6:2.6]; set yrange [1.6:-1.6]; " . \
    branches("(t):(z(t))") . cycle(i, "2:3")
mark(n, name, x, y, dx, dy) = \
    sprintf("set label %d '%s' at %f, %f center offset %f, %f point pointtype 7 front; ", \
        n, name, x, y, dx, dy)
corners = mark(1, "A", 2. / 3, 1, 2, 0.5) . mark(2, "A′", 2. / 3, -2, -0.5, -0.9) . \
    mark(3, "B", -2. / 3, -1, -2.8, -0.3) . mark(4, "B′", -2. / 3, 2, 0.5, 0.9)
