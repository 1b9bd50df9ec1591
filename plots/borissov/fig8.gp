# Blocks, for each system: course (t, u, v) and shares (u, % of the time, width). Variable: rest.
load "plots/borissov/variables.gp"
do for [i = 1:2] {
    c = i == 1 ? -rest : rest
    set ytics 1
    eval panel(2, 3, 3 * i - 2)
    set title i == 1 ? "8.1 Adaptive, not steady" : "8.2 Steady, not adaptive"
    eval mark(1, "c", z(c), c, 2 * sgn(c), 0)
    eval z_curve(course_at[i])
    eval panel(2, 3, 3 * i - 1)
    set title sprintf("8.%d The same, turned", 2 * i + 1)
    eval mark(1, "c", c, z(c), 0, -sgn(c))
    eval turned_z(course_at[i])
    unset label 1
    eval panel(2, 3, 3 * i)
    set title sprintf("8.%d Histogram", 2 * i + 2)
    set ylabel "Time, %"; set ytics 10; set yrange [0:40] noreverse
    plot data index shares_at[i] using 1:2:3 with boxes linetype 1
}
