# Block: course (t, u, v).
load "plots/borissov/variables.gp"
eval corners . mark(5, "D", z(-2.2), -2.2, 0, 0.9)
set label 6 "active" at 0.1, 2.15 center
set label 7 "rest, or shock" at -0.1, -2.1 center
set label 8 "unstable" at 0.1, -0.15 left
set style arrow 1 head filled size screen 0.02, 20 fixed linetype 1 front
set arrow 1 from z(1.76), 1.76 to z(1.7), 1.7 arrowstyle 1
set arrow 2 from z(-1.76), -1.76 to z(-1.7), -1.7 arrowstyle 1
stats data index course using 3 nooutput
set arrow 3 from STATS_max, -0.2 to STATS_max, -0.5 arrowstyle 1
set arrow 4 from STATS_min, 0.2 to STATS_min, 0.5 arrowstyle 1
eval z_curve(course)
