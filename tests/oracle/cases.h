/* Seeded series, odd series and other options, on which the library must agree with the oracle. */
#ifndef TESTS_ORACLE_CASES_H
#define TESTS_ORACLE_CASES_H

#include "tests/oracle/bridge.h"

typedef void case_visitor(const char *name, const oracle_recording *recording, const char *options,
                          void *context);

/* An unlabelled recording without gaps. The caller frees `.at`. */
oracle_recording cases_plain(const double *ms, size_t n);

/* Series of every synthetic model, with and without ectopy, rounding and other options. */
void cases_seeded(unsigned long count, case_visitor *visit, void *context);
/* 100,000 intervals that, unlike those of the public records, are no short binary fractions. */
void cases_day(case_visitor *visit, void *context);
/* Every length at which a measure starts to exist, constant series, long gaps and artefacts. */
void cases_odd(case_visitor *visit, void *context);

#endif
