/* The committed record of results: for each paper, one file without public data and one with. It
 * shows that nothing has changed, not that anything is right. */
#ifndef VALIDATION_FRAMEWORK_RECORD_H
#define VALIDATION_FRAMEWORK_RECORD_H

#include "validation/framework/ledger.h"

/* Sums up the numbers in a text so that a change shows, but another libm's last bits do not. */
const char *digest(const char *data);

/* Texts must be equal, and digests close. */
bool details_agree(const char *recorded, const char *found);

/* How a paper's results depart from its record, a line each; "" if they do not. */
const char *record_departures(const paper *of_paper);

void record_write(const paper *of_paper);

/* Settles a paper's items from its record with public data. */
void record_load(const paper *of_paper);

#endif
