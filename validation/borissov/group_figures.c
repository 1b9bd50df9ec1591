/* Figs. 2 to 4: histograms of sigma15. */
#include "validation/borissov/borissov.h"

enum { U = 1 << UNCOMPLICATED, E = 1 << UNSTABLE, H = 1 << HEMODYNAMIC, M = 1 << MILD };

/* Who stands for each of the paper's groups. */
static const char *const proxies[GROUPS] = {"past infarction, ", "infarction, couplets, ",
                                            "heart failure III, ", "heart failure I-II, ", ""};

typedef struct {
    const char *heading;
    unsigned groups;
} panel;

static void add_panel(hrv_figure *figure, const borissov_group *group, panel p) {
    const borissov_group *alone = NULL;
    size_t n = 0;
    for (size_t g = 0; g < GROUPS; g++) {
        n += p.groups & 1U << g ? group[g].ratio.n : 0;
        alone = p.groups == 1U << g ? &group[g] : alone;
    }
    double share[RANGES];
    borissov_histogram(group, p.groups, share);
    hrv_figure_add_text(figure, "headings",
                        text("%s\n%sn = %zu", p.heading,
                             !has_data() ? "synthetic, "
                             : alone     ? proxies[alone - group]
                                         : "",
                             n));
    hrv_figure_block(figure, "shares", text("%s. range, mean_%%, ci_low, ci_high", p.heading));
    for (size_t k = 0; k < RANGES; k++) {
        const effect e = borissov_mean_share(alone ? alone->share[k] : (sample){0}, "");
        HRV_FIGURE_ROW(figure, (double)k + 1, share[k], e.low, e.high);
    }
}

/* The panels end with one that has no groups. */
static void draw(const char *id, const borissov_group *group, const panel *panels) {
    hrv_figure *figure = figure_begin(id);
    unsigned shown = 0;
    for (; panels->groups; panels++) {
        add_panel(figure, group, *panels);
        shown |= panels->groups;
    }
    size_t left_out = 0;
    for (size_t g = 0; g < GROUPS; g++)
        left_out += shown & 1U << g ? group[g].records - group[g].ratio.n : 0;
    figure_end(figure, text("Records left out for want of a stretch: %zu.", left_out));
}

void borissov_group_figures(const borissov_group *group) {
    draw("borissov.fig2", group,
         (panel[]){{"2.1 Uncomplicated", U},
                   {"2.2 Hemodynamic disorders", H},
                   {"2.3 Electrical instability", E},
                   {0}});
    draw("borissov.fig3", group,
         (panel[]){{"3.1 Uncomplicated", U},
                   {"3.2 Electrical instability", E},
                   {"3.3 Hemodynamic", H},
                   {"3.4 = 3.1 and 3.3", U | H},
                   {"3.5 = 3.1 and 3.2", U | E},
                   {"3.6 = 3.2 and 3.3", E | H},
                   {"3.7 All three", U | E | H},
                   {0}});
    draw("borissov.fig4", group,
         (panel[]){{"4.1 Uncomplicated", U},
                   {"4.2 Electrical instability", E},
                   {"4.3 Hemodynamic, mild", M},
                   {"4.4 Hemodynamic, severe", H},
                   {0}});
}
