#include "validation/borissov/borissov.h"

HARNESS(borissov) {
    borissov_group group[GROUPS];
    borissov_method();
    borissov_measure_groups(group);
    borissov_group_figures(group);
    borissov_group_claims(group);
    borissov_relaxation();
}
