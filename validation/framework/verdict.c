#include "validation/framework/verdict.h"

#include <string.h>

const verdict_words verdicts[VERDICTS] = {
    {"reproduced", "blue", "It follows from the printed numbers or from theory."},
    {"replicated", "green", "Its criterion is met on public recordings of other people."},
    {"not replicated", "yellow",
     "Its criterion is not met on those recordings. That does not show it false for the paper's "
     "own subjects."},
    {"inconsistent", "red", "The paper contradicts itself, or the mathematics that it uses."},
    {"untestable", "",
     "It would take data that is not public, or a detail that the paper does not give."},
    {"not run", "", "It needs public data that is absent or damaged."},
};

double corrected_p(double p, size_t tests) {
    p *= (double)tests;
    return p > 1 ? 1 : p;
}

verdict verdict_for(const char *basis, bool data_present, bool holds, double p) {
    const bool is_test = strcmp(basis, "test") == 0;
    if (strcmp(basis, "printed") == 0 || strcmp(basis, "theory") == 0)
        return holds ? REPRODUCED : INCONSISTENT;
    if (!is_test && strcmp(basis, "data") != 0)
        return strcmp(basis, "none") == 0 ? UNTESTABLE : VERDICTS;
    if (!data_present)
        return NOT_RUN;
    return holds && (!is_test || p < 0.05) ? REPLICATED : NOT_REPLICATED;
}

verdict verdict_named(const char *name) {
    verdict v = REPRODUCED;
    while (v < VERDICTS && strcmp(verdicts[v].name, name) != 0)
        v++;
    return v;
}
