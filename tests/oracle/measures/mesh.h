/* The half-open cells of spacing 2^-k that straight segments touch, in exact rational arithmetic.
 */
#ifndef TESTS_ORACLE_MEASURES_MESH_H
#define TESTS_ORACLE_MEASURES_MESH_H

#include <gmp.h>
#include <stddef.h>

typedef struct {
    mpq_t y, v;
} oracle_state;

typedef struct oracle_mesh oracle_mesh;

/* For states with 0 <= y <= greatest_y. */
oracle_mesh *oracle_mesh_new(size_t k, double greatest_y);
void oracle_mesh_free(oracle_mesh *mesh);
/* Both ends belong to the segment, and may be the same. */
void oracle_mesh_draw(oracle_mesh *mesh, const oracle_state *from, const oracle_state *to);
long oracle_mesh_cells(const oracle_mesh *mesh);

#endif
