#!/usr/bin/env bash
# The solver's certified paths against the lower bounds. The path checkers share no formula with
# the bounds, so each side tests the other.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# measure ARC LAMBDA K OBJECTIVE: sets $gap to the path's true weighted cost, less $bound.
measure() {
    exits 0 shoreline solve --arc "$1" --lambda "$2" -k "$3" --objective "$4" --format json &&
        gap=$(LC_ALL=C awk -v l="$2" -v worst="$(field worst.lo)" -v mean="$(field average.lo)" \
            -v bound="$bound" 'BEGIN { printf "%.14f", l * worst + (1 - l) * mean - bound }')
}

set_bound() {
    exits 0 shoreline optimum --arc "$1" --lambda "$2" --format json && bound=$(field value.hi)
}

# stays_above ARC LAMBDA. Where the best path is a polyline, the solver finds it and the gap is 0.
stays_above() {
    set_bound "$1" "$2" || return 1
    for k in 5 12 100; do
        for objective in midpoint paper; do
            measure "$1" "$2" "$k" "$objective" && holds "$gap" '>=' 0 - 1e-14 || return 1
        done
    done
}

# shrinks ARC LAMBDA: whether twice the steps leave a quarter of the gap, twice over.
shrinks() {
    set_bound "$1" "$2" && measure "$1" "$2" 200 midpoint || return 1
    for k in 400 800; do
        local before=$gap
        measure "$1" "$2" "$k" midpoint && holds "$gap" '>' 0 &&
            holds 3.6 '<' "$before/$gap" '<' 4.4 || return 1
    done
}

for arc in 1 2.2 2.7 2pi; do
    for lambda in 0 0.6 0.99 1; do
        check "no path is below the bound on arc $arc at lambda $lambda" stays_above "$arc" "$lambda"
    done
done
for problem in "2*pi 0" "pi 0" "2*pi 0.5" "4.5 0.9" "2*pi 1"; do
    read -r arc lambda <<<"$problem"
    check "the gap shrinks as 1/k^2 on arc $arc at lambda $lambda" shrinks "$arc" "$lambda"
done

finish
