#include "validation/mayorov/mayorov.h"

HARNESS(mayorov) {
    const mayorov_people people = mayorov_people_open();
    mayorov_figures(people);
    mayorov_cohort_claims(people);
    mayorov_people_close(people);
    mayorov_simulations();
    mayorov_arithmetic();
}
