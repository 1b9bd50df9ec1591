#include "tests/oracle/measures/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *oracle_allocate(size_t count, size_t size) {
    void *items = calloc(count + 1, size);
    if (!items)
        abort();
    return items;
}

void *oracle_grow(void *items, size_t count, size_t *room, size_t size) {
    if (count < *room)
        return items;
    *room = 2 * count + 2;
    void *larger = realloc(items, *room * size);
    if (!larger)
        abort();
    return larger;
}

void oracle_append(oracle_recording *recording, oracle_interval interval) {
    recording->at = oracle_grow(recording->at, recording->n, &recording->room, sizeof interval);
    recording->at[recording->n++] = interval;
}

void oracle_plot(oracle_curve *curve, real x, real y) {
    curve->at = oracle_grow(curve->at, curve->n, &curve->room, sizeof *curve->at);
    curve->at[curve->n++] = (oracle_point){x, y};
}

const oracle_curve *oracle_put_curve(const oracle_job *job, const char *id, oracle_curve curve,
                                     oracle_reason if_empty) {
    if (job->result->n == ORACLE_MAX_ANSWERS || oracle_find(job->result, id))
        abort();
    oracle_answer *answer = &job->result->at[job->result->n++];
    snprintf(answer->id, sizeof answer->id, "%s", id);
    answer->curve = curve;
    answer->curve.undefined = curve.n == 0 ? if_empty : DEFINED;
    return &answer->curve;
}

void oracle_put(const oracle_job *job, const char *id, real value) {
    oracle_curve point = {0};
    if (!value.undefined)
        oracle_plot(&point, num(0), value);
    oracle_put_curve(job, id, point, value.undefined);
}

const oracle_curve *oracle_find(const oracle_result *result, const char *id) {
    for (size_t i = 0; i < result->n; i++) {
        if (strcmp(result->at[i].id, id) == 0)
            return &result->at[i].curve;
    }
    return NULL;
}

real oracle_value(const oracle_result *result, const char *id) {
    const oracle_curve *point = oracle_find(result, id);
    if (!point)
        abort();
    return point->undefined ? real_undefined(point->undefined) : point->at[0].y;
}

void oracle_free(oracle_result *result) {
    for (size_t i = 0; i < result->n; i++)
        free(result->at[i].curve.at);
    free(result);
}
