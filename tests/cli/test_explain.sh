# shellcheck shell=bash

test_every_id_is_explained_and_every_curve_dumped() {
    "$HRVREF" synth baroreflex --intervals 120 >rr.txt
    for id in $({ "$HRVREF" list && "$HRVREF" list curves; } | cut -d' ' -f1); do
        exits 0 "$HRVREF" explain "$id" rr.txt
        grep -Eq '^Place +[A-Z]' out
        grep -Eq "^$id( = -?[0-9]|:$)" out
    done
    for id in $("$HRVREF" list curves --format csv | tail -n +2 | cut -d, -f1); do
        exits 0 "$HRVREF" curve "$id" rr.txt
        sed -n 2p out | grep -Eq '^[-0-9.e]+,[-0-9.e]+$'
    done
}

test_worked_steps_by_hand() {
    printf '%s\n' 800 850 790 900 860 >rr.txt
    exits 0 "$HRVREF" explain baevsky.cv rr.txt
    has out 'sum X = 4200'
    has out 'sum (X - mean X)^2 = 8200'
    exits 0 "$HRVREF" explain baevsky.pnn50 rr.txt
    has out 'sum (d - mean d)^2 = 18900'
    has out 'differences of exactly 50 ms = 1'
    exits 0 "$HRVREF" explain baevsky.cc1 rr.txt
    has out 'sum (p - mean p)(q - mean q) = -2500'
    exits 0 "$HRVREF" explain --format csv baevsky.si rr.txt
    has out 'baevsky.histogram,intervals,875,2'
    has out 'baevsky.mxdmn,value,,110'
    exits 0 "$HRVREF" explain --format csv akulova.dc rr.txt
    has out 'akulova.q_dc,undefined: too short,,'
    exits 0 "$HRVREF" curve baevsky.histogram --bin-width 100 rr.txt
    equal "$(xargs <out)" 'centre_ms,intervals 750,1 850,3 950,1'
}

test_what_cannot_be_explained() {
    printf '%s\n' 800 850 790 >rr.txt
    exits 2 "$HRVREF" explain baevsky.nothing
    exits 2 "$HRVREF" explain --format csv baevsky.si
    exits 2 "$HRVREF" explain baevsky.si absent.txt
    exits 2 "$HRVREF" curve baevsky.si rr.txt
    exits 2 "$HRVREF" curve akulova.fluctuation
    exits 2 "$HRVREF" curve akulova.fluctuation rr.txt
    has err 'undefined: too short'
    exits 2 "$HRVREF" list nothing
    exits 2 "$HRVREF" list measures curves
}

test_a_statistic_of_groups_is_explained_without_a_file() {
    exits 0 "$HRVREF" explain akulova.roc
    has out hrv_roc_area
    exits 2 "$HRVREF" explain akulova.roc "$ROOT/fixtures/vectors/inputs/phantom.txt"
    has err 'hrvref compare'
}
