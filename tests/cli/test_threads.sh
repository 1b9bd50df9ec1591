# shellcheck shell=bash
# `make sanitize` runs this file under ThreadSanitizer too.

test_output_is_the_same_for_any_number_of_jobs() {
    mkdir cohort
    for seed in $(seq 60); do
        "$HRVREF" synth baroreflex --seed "$seed" --intervals $((seed == 1 ? 4000 : 40 + seed)) >"cohort/$seed.txt"
    done
    for program in "$HRVREF" "$HRVREF_FAST"; do
        for windows in '' --window=1m; do
            "$program" analyze --format json $windows cohort >one
            "$program" analyze --format json $windows --jobs 3 cohort >three
            cmp one three
            [ "$(grep -c '"file"' one)" -ge 60 ]
        done
    done
}
