#include "validation/framework/claim.h"

#include "validation/framework/cohort.h"
#include "validation/framework/ledger.h"
#include "validation/framework/run.h"
#include "validation/framework/verdict.h"

#include <math.h>

/* `size` is NULL for a claim that rests on no recordings. */
static void decide(const char *id, bool holds, const effect *size, const char *evidence,
                   const char *caveat) {
    item *it = item_named(CLAIM, id);
    const bool is_test = field_is(it, "basis", "test");
    const double p = size && is_test ? corrected_p(size->p, test_count(ledger.running)) : NAN;
    const verdict v = verdict_for(field(it, "basis"), has_data(), holds, p);
    if (size ? v != REPLICATED && v != NOT_REPLICATED && v != NOT_RUN
             : v != REPRODUCED && v != INCONSISTENT)
        give_up("%s has the basis '%s', which takes another call", id, field(it, "basis"));
    if (v == NOT_RUN)
        return;
    if (size) {
        it->size = *size;
        it->corrected_p = p;
        evidence = text("%s Effect: %s%s.%s", evidence, effect_text(*size),
                        is_test ? text("; p = %.2g, corrected %.2g", size->p, p) : "", caveat);
    }
    item_settle(it, verdicts[v].name, evidence);
}

void claim_check(const char *id, bool holds, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    decide(id, holds, NULL, text_from(format, arguments), "");
    va_end(arguments);
}

void claim_measure(const char *id, bool holds, effect size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    decide(id, holds, &size, text_from(format, arguments), "");
    va_end(arguments);
}

void claim_within(const char *id, effect size, double low, double high, const char *format, ...) {
    const bool is_close =
        (size.low < low && low < size.high) || (size.low < high && high < size.high);
    va_list arguments;
    va_start(arguments, format);
    decide(id, size.estimate >= low && size.estimate <= high, &size, text_from(format, arguments),
           is_close ? " The interval spans a limit of the criterion, so another sample could give "
                      "the other verdict."
                    : "");
    va_end(arguments);
}

void erratum_show(const char *id, const char *format, ...) {
    item *it = item_named(ERRATUM, id);
    va_list arguments;
    va_start(arguments, format);
    if (has_data() || !field_is(it, "demonstration", "data"))
        item_settle(it, "demonstrated", text_from(format, arguments));
    va_end(arguments);
}

void settle_without_harness(void) {
    for (item **it = items_of(CLAIM, ledger.running); *it; it++) {
        const verdict v = verdict_for(field(*it, "basis"), has_data(), false, NAN);
        if (v == UNTESTABLE || v == NOT_RUN)
            item_settle(*it, verdicts[v].name, "");
    }
    for (item **it = items_of(ERRATUM, ledger.running); *it; it++) {
        if (field_is(*it, "demonstration", ""))
            item_settle(*it, "read", "");
        else if (field_is(*it, "demonstration", "data") && !has_data())
            item_settle(*it, verdicts[NOT_RUN].name, "");
    }
}
