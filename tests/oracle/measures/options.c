#include "tests/oracle/measures/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char defaults[] =
    "cover-cells=4 local-window=33 bin-width=50 bin-origin=0 max-shift=60 resample-hz=4 dfa-min=4 "
    "dfa-split=16 dfa-max=64 anchor-limit=0 fragment-width=12 first-k=0 last-k=5 course-step=3600";

static const char *value_in(const char *options, const char *name) {
    const size_t length = strlen(name);
    for (const char *at = options; (at = strstr(at, name)); at += length) {
        if ((at == options || at[-1] == ' ') && at[length] == '=')
            return at + length + 1;
    }
    return NULL;
}

bool oracle_has_option(const char *options, const char *name) {
    return value_in(options, name) != NULL;
}

real oracle_option(const oracle_job *job, const char *name) {
    const char *value = value_in(job->options, name);
    if (!value)
        value = value_in(defaults, name);
    char word[32];
    if (!value || sscanf(value, "%31s", word) != 1)
        abort();
    return real_from_decimal(word);
}

size_t oracle_whole_option(const oracle_job *job, const char *name) {
    return (size_t)real_floor(oracle_option(job, name));
}
