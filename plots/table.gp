# A table that has been laid out already. Arrays, in pixels from the upper left: cell_text, cell_x
# and cell_y for each line of each cell; rule_y for the rule under each group of rows.
unset border; unset tics; unset key; unset grid
set origin 0, 0; set size 1, 1; set margins 0, 0, 0, 0
set object 1 rectangle from 8, 8 to figure_width - 8, rule_y[1] \
    fillcolor rgb "#EEF0F2" fillstyle solid 1 noborder back
set for [i = 1:|rule_y|] arrow i from 8, rule_y[i] to figure_width - 8, rule_y[i] nohead \
    linecolor rgb (i == 1 ? ink : "#CCCCCC") linewidth 0.8
set for [i = 1:|cell_text|] label i cell_text[i] at cell_x[i], cell_y[i] left textcolor rgb ink
plot [0:figure_width] [figure_height:0] NaN
