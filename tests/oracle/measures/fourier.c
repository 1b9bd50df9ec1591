/* A radix-2 transform by decimation in frequency. */
#include "tests/oracle/measures/parts.h"

#include <stdlib.h>

size_t oracle_power_of_two(size_t at_least) {
    size_t power = 1;
    while (power < at_least)
        power *= 2;
    return power;
}

static void undo_bit_reversal(real *x, size_t n) {
    for (size_t i = 0; i < n; i++) {
        size_t mirrored = 0;
        for (size_t bit = 1; bit < n; bit *= 2)
            mirrored = 2 * mirrored + ((i & bit) != 0);
        if (i < mirrored) {
            const real held = x[i];
            x[i] = x[mirrored];
            x[mirrored] = held;
        }
    }
}

void oracle_fourier(real *re, real *im, size_t n) {
    real *cosine = oracle_allocate(n / 2, sizeof *cosine);
    const real turn = quo(mul(num(2), real_pi()), num(n)), zero = num(0);
    for (size_t j = 0; j < n / 2; j++)
        cosine[j] = j <= n / 4 ? real_cos(mul(turn, num(j))) : sub(zero, cosine[n / 2 - j]);
    for (size_t half = n / 2; half > 0; half /= 2) {
        for (size_t j = 0; j < half; j++) {
            const size_t angle = j * (n / 2 / half);
            const real c = cosine[angle];
            const real s = j == 0 ? zero : cosine[angle > n / 4 ? angle - n / 4 : n / 4 - angle];
            for (size_t a = j, b = j + half; a < n; a += 2 * half, b += 2 * half) {
                const real p = sub(re[a], re[b]), q = sub(im[a], im[b]);
                re[a] = add(re[a], re[b]);
                im[a] = add(im[a], im[b]);
                re[b] = add(mul(p, c), mul(q, s));
                im[b] = sub(mul(q, c), mul(p, s));
            }
        }
    }
    undo_bit_reversal(re, n);
    undo_bit_reversal(im, n);
    free(cosine);
}
