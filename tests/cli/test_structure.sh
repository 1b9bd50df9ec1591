# shellcheck shell=bash
# Rules of docs/architecture.md that a compiler does not check.

# Prints "file header" for each include of one of the project's own headers.
includes() {
    (cd "$ROOT" && grep -rE --include='*.[ch]' '^#include "' "$@") |
        sed -E 's|^(reference/include/\|reference/)?([^:]*):#include "([^"]*)".*|\2 \3|'
}

test_no_include_cycles() {
    includes reference fixtures validation benchmarks tests >edges
    has edges 'base/curve.c base/curve.h'
    tsort edges >/dev/null
}

test_reference_includes_nothing_from_other_folders() {
    includes reference >edges
    if grep -E ' (\.\.|fixtures|validation|benchmarks|tests)/' edges; then fail 'see above'; fi
}

test_a_formula_knows_no_other_paper_and_no_file() {
    includes reference/formulas >edges
    awk '{ split($1, from, "/"); split($2, to, "/") }
         to[1] == "formulas" ? to[2] != from[2] : to[1] !~ /^(base|series|numerics)$/ { print; bad = 1 }
         END { exit bad || !NR }' edges
}

test_the_libraries_never_print_or_exit() {
    nm -u "$BUILD/libhrvref.a" "$BUILD/libhrvref-fast.a" >symbols
    has symbols gsl_fit_linear
    if grep -Ew '(__)?(f?printf|f?puts|perror|exit|abort|assert_fail|setlocale|hrv_allocate)(_chk)?' symbols; then fail 'see above'; fi
}
