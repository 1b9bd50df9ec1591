#include "validation/framework/table_layout.h"

#include "validation/framework/run.h"

#include <math.h>

/* In pixels. A letter's width is a generous mean, since the viewer chooses the font. */
static const double LETTER = 6.7, LINE = 17, PADDING = 8, FOOT = 26;
static const double LEAST_WIDTH = 720, USUAL_WIDTH = 960;

static size_t letters(const char *utf8) {
    size_t n = 0;
    for (; *utf8; utf8++)
        n += (*utf8 & 0xC0) != 0x80;
    return n;
}

static const char **row_at(table cells, size_t r) {
    return r == 0 ? cells.header : cells.row[r - 1];
}

/* The letters that a column needs if cells are wrapped at `limit`; no word is broken. */
static size_t column_letters(table cells, size_t column, size_t limit) {
    size_t most = 1;
    for (size_t r = 0; r <= cells.rows; r++) {
        const char *cell = row_at(cells, r)[column];
        const size_t wanted = letters(cell) < limit ? letters(cell) : limit;
        most = wanted > most ? wanted : most;
        for (const char **word = split(cell, ' '); *word; word++)
            most = letters(*word) > most ? letters(*word) : most;
    }
    return most;
}

/* Sets each column's width in letters, and returns the table's in pixels. */
static double fit_columns(table cells, size_t *width) {
    double total = INFINITY;
    for (size_t limit = 100; limit >= 12 && total > USUAL_WIDTH; limit -= 2) {
        total = PADDING;
        for (size_t c = 0; cells.header[c]; c++) {
            width[c] = column_letters(cells, c, limit);
            total += LETTER * (double)width[c] + 2 * PADDING;
        }
    }
    return total;
}

/* The lines of a cell, with '\n' between them. */
static const char *wrapped(const char *cell, size_t width) {
    const char *done = "", *line = "";
    for (const char **word = split(cell, ' '); *word; word++) {
        const bool fits = !*line || letters(line) + 1 + letters(*word) <= width;
        done = fits ? done : text("%s%s\n", done, line);
        line = fits && *line ? text("%s %s", line, *word) : *word;
    }
    return text("%s%s", done, line);
}

/* Returns the height. Without a figure, it only measures. */
static double lay_out(table cells, const size_t *width, double stretch, hrv_figure *figure) {
    double top = PADDING;
    for (size_t r = 0; r <= cells.rows; r++) {
        double left = PADDING, bottom = top + LINE;
        for (size_t c = 0; cells.header[c]; c++) {
            double y = top;
            for (const char **line = split(wrapped(row_at(cells, r)[c], width[c]), '\n'); *line;
                 line++) {
                if (figure) {
                    hrv_figure_add_text(figure, "cell_text", *line);
                    hrv_figure_add_number(figure, "cell_x", round((left + PADDING) * stretch));
                    hrv_figure_add_number(figure, "cell_y", y + (LINE + PADDING) / 2);
                }
                y += LINE;
            }
            bottom = fmax(bottom, y);
            left += LETTER * (double)width[c] + 2 * PADDING;
        }
        top = bottom + PADDING;
        /* A row without a first cell belongs to the one above. */
        if (figure && (r == 0 || r == cells.rows || *cells.row[r][0]))
            hrv_figure_add_number(figure, "rule_y", top);
    }
    return top + FOOT;
}

hrv_figure *table_figure(table cells) {
    size_t columns = 0;
    while (cells.header[columns])
        columns++;
    size_t *width = kept(columns, sizeof *width);
    const double needed = fit_columns(cells, width), stretch = fmax(1, LEAST_WIDTH / needed);
    hrv_figure *figure = hrv_figure_new("plots/table.gp", (int)(needed * stretch + PADDING),
                                        (int)lay_out(cells, width, stretch, NULL));
    lay_out(cells, width, stretch, figure);
    return figure;
}
