#include "tests/oracle/measures/mesh.h"

#include "tests/oracle/measures/parts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    long low, high;
} run;

/* The touched rows of one column, as disjoint runs in rising order. */
typedef struct {
    size_t n, room;
    run *at;
} column;

struct oracle_mesh {
    size_t k, width;
    column *columns;
    long cells;
};

oracle_mesh *oracle_mesh_new(size_t k, double greatest_y) {
    oracle_mesh *mesh = oracle_allocate(1, sizeof *mesh);
    mesh->k = k;
    mesh->width = (size_t)ldexp(greatest_y, (int)k) + 2;
    mesh->columns = oracle_allocate(mesh->width, sizeof *mesh->columns);
    return mesh;
}

void oracle_mesh_free(oracle_mesh *mesh) {
    for (size_t i = 0; i < mesh->width; i++)
        free(mesh->columns[i].at);
    free(mesh->columns);
    free(mesh);
}

long oracle_mesh_cells(const oracle_mesh *mesh) {
    return mesh->cells;
}

static void touch(oracle_mesh *mesh, long index, long row_a, long row_b) {
    column *c = &mesh->columns[index];
    run merged = row_a < row_b ? (run){row_a, row_b} : (run){row_b, row_a};
    size_t first = 0;
    for (size_t past = c->n; first < past;) {
        const size_t middle = (first + past) / 2;
        if (c->at[middle].high + 1 < merged.low)
            first = middle + 1;
        else
            past = middle;
    }
    size_t past = first;
    for (; past < c->n && c->at[past].low <= merged.high + 1; past++) {
        const run old = c->at[past];
        mesh->cells -= old.high - old.low + 1;
        merged.low = old.low < merged.low ? old.low : merged.low;
        merged.high = old.high > merged.high ? old.high : merged.high;
    }
    c->at = oracle_grow(c->at, c->n, &c->room, sizeof *c->at);
    memmove(c->at + first + 1, c->at + past, (c->n - past) * sizeof *c->at);
    c->n = c->n + 1 - (past - first);
    c->at[first] = merged;
    mesh->cells += merged.high - merged.low + 1;
}

/* floor(value 2^k) */
static long cell_of(const mpq_t value, size_t k) {
    mpz_t cell;
    mpz_init(cell);
    mpz_mul_2exp(cell, mpq_numref(value), k);
    mpz_fdiv_q(cell, cell, mpq_denref(value));
    const long index = mpz_get_si(cell);
    mpz_clear(cell);
    return index;
}

/* Touches the columns from `index` up to, but without, `last`, starting in `row`, and returns the
 * row in which the segment enters the last. In cells, the line is v = (offset + rise y) / scale. */
static long cross_columns(oracle_mesh *mesh, const oracle_state *left, const oracle_state *right,
                          long index, long last, long row) {
    mpq_t slope, intercept;
    mpz_t height, rise, scale, quotient, remainder;
    mpq_inits(slope, intercept, NULL);
    mpz_inits(height, rise, scale, quotient, remainder, NULL);
    mpq_sub(slope, right->v, left->v);
    mpq_sub(intercept, right->y, left->y);
    mpq_div(slope, slope, intercept);
    mpq_mul(intercept, slope, left->y);
    mpq_sub(intercept, left->v, intercept);
    mpq_mul_2exp(intercept, intercept, mesh->k);
    mpz_mul(scale, mpq_denref(slope), mpq_denref(intercept));
    mpz_mul(rise, mpq_numref(slope), mpq_denref(intercept));
    mpz_mul(height, mpq_numref(intercept), mpq_denref(slope));
    mpz_addmul_ui(height, rise, (unsigned long)index);
    for (; index < last; index++) {
        mpz_add(height, height, rise);
        mpz_fdiv_qr(quotient, remainder, height, scale);
        const long next_row = mpz_get_si(quotient);
        /* A column's right edge is not its own, so a line that rises into a corner stays below. */
        const bool into_corner = mpz_sgn(rise) > 0 && mpz_sgn(remainder) == 0;
        touch(mesh, index, row, next_row - into_corner);
        row = next_row;
    }
    mpq_clears(slope, intercept, NULL);
    mpz_clears(height, rise, scale, quotient, remainder, NULL);
    return row;
}

void oracle_mesh_draw(oracle_mesh *mesh, const oracle_state *from, const oracle_state *to) {
    const bool rightwards = mpq_cmp(from->y, to->y) <= 0;
    const oracle_state *left = rightwards ? from : to, *right = rightwards ? to : from;
    const long first = cell_of(left->y, mesh->k), last = cell_of(right->y, mesh->k);
    long row = cell_of(left->v, mesh->k);
    if (first < last)
        row = cross_columns(mesh, left, right, first, last, row);
    touch(mesh, last, row, cell_of(right->v, mesh->k));
}
