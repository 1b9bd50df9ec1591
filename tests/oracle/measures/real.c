#include "tests/oracle/measures/real.h"

#include <math.h>
#include <stdlib.h>

/* Lets MPFR work on the limbs of `a` in place. */
static mpfr_ptr view(mpfr_ptr number, real *a) {
    mpfr_custom_init_set(number, a->kind, a->exponent, REAL_BITS, a->limbs);
    return number;
}

static void keep(real *a, mpfr_srcptr number) {
    if (!mpfr_number_p(number))
        abort(); /* a formula missed a case in which it is undefined */
    a->kind = (mpfr_custom_get_kind)(number);
    a->exponent = mpfr_regular_p(number) ? mpfr_get_exp(number) : 0;
}

real real_undefined(oracle_reason reason) {
    return (real){.kind = MPFR_ZERO_KIND, .undefined = reason};
}

real real_from_double(double value) {
    real result = {.kind = MPFR_ZERO_KIND};
    mpfr_t out;
    mpfr_set_d(view(out, &result), value, MPFR_RNDN);
    keep(&result, out);
    return result;
}

real real_from_decimal(const char *text) {
    real result = {.kind = MPFR_ZERO_KIND};
    mpfr_t out;
    if (mpfr_set_str(view(out, &result), text, 10, MPFR_RNDN) != 0)
        abort();
    keep(&result, out);
    return result;
}

static real unary(int (*operation)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), real *a) {
    if (a->undefined)
        return *a;
    real result = {.kind = MPFR_ZERO_KIND};
    mpfr_t out, x;
    operation(view(out, &result), view(x, a), MPFR_RNDN);
    keep(&result, out);
    return result;
}

static real binary(int (*operation)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t), real *a,
                   real *b) {
    if (a->undefined || b->undefined)
        return !b->undefined || (a->undefined && a->undefined < b->undefined) ? *a : *b;
    real result = {.kind = MPFR_ZERO_KIND};
    mpfr_t out, x, y;
    operation(view(out, &result), view(x, a), view(y, b), MPFR_RNDN);
    keep(&result, out);
    return result;
}

#define UNARY(name, operation)                                                                     \
    real real_##name(real a) {                                                                     \
        return unary(operation, &a);                                                               \
    }
#define BINARY(name)                                                                               \
    real real_##name(real a, real b) {                                                             \
        return binary(mpfr_##name, &a, &b);                                                        \
    }
UNARY(sqrt, mpfr_sqrt)
UNARY(ln, mpfr_log)
UNARY(exp, mpfr_exp)
UNARY(cos, mpfr_cos)
UNARY(abs, mpfr_abs)
BINARY(add)
BINARY(sub)
BINARY(mul)
BINARY(div)
BINARY(min)
BINARY(max)

real real_pi(void) {
    real minus_one = num(-1);
    return unary(mpfr_acos, &minus_one);
}

double real_to_double(real a) {
    if (a.undefined)
        return NAN;
    mpfr_t x;
    const double value = mpfr_get_d(view(x, &a), MPFR_RNDN);
    return fabs(value) < 1e-50 ? 0 : value;
}

long real_floor(real a) {
    mpfr_t x;
    return mpfr_get_si(view(x, &a), MPFR_RNDD);
}

int real_compare(real a, real b) {
    const double difference = real_to_double(sub(a, b));
    return (difference > 0) - (difference < 0);
}
