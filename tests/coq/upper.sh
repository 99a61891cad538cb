#!/usr/bin/env bash
# Coq's checker agrees with the engines: it accepts bounds just above a path's costs, and rejects
# bounds just below them. Run by `make check-coq`.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

compile() { coqc -q -noglob -Q "$SHORELINE_COQ_BUILD" Shoreline "$1"; }

# certificate ARC THETA T_VALUES [CLAIM]...
certificate() {
    local values
    read -ra values <<<"$3"
    printf '%s\n' 'shoreline-certificate 1' 'kind eps' "arc $1" "theta $2"
    for claim in "${@:4}"; do echo "claim $claim"; done
    printf '%s\n' "t ${#values[@]}" ${values[@]+"${values[@]}"} end
}

# accepted ARC THETA T_VALUES CLAIM...
accepted() {
    certificate "$@" >path.cert
    exits 0 shoreline certify path.cert --coq Path.v && exits 0 compile Path.v
}

# rejected SED_SCRIPT: whether the computation says no to the last export with this change.
rejected() {
    sed "$1" Path.v >Changed.v
    exits 1 compile Changed.v && complains 'eq_refl'
}

# measure ARC THETA T_VALUES: sets worst_lo, worst_hi, average_lo and average_hi, to 30 digits.
measure() {
    certificate "$@" >path.cert
    run shoreline certify path.cert --digits 30 --format json
    worst_lo=$(field worst.lo) worst_hi=$(field worst.hi)
    average_lo=$(field average.lo) average_hi=$(field average.hi)
}

tightly_accepted() {
    measure "$@" && accepted "$@" "worst <= $worst_hi" "average < $average_hi"
}

check "a path that looks back, and sees all before its end" \
    tightly_accepted '2*pi' 0.1 '1 3 9 2 1 5 1 7'
check "an average that is too low by 10^-30" rejected "s/^\(Lemma.*\) (.*) = /\1 ($average_lo) = /"
check "a worst cost that is too low by 10^-30" rejected "s/$worst_hi/$worst_lo/"
check "a t value below the threshold" rejected 's/ 1; 3; 9; 2; 1;/ 1; 3; 9; 0.39; 1;/'

check "an arc with two terms, and fractions" tightly_accepted '3*pi/2 - 1/3' 'pi/7' '2/3 1 5/7'
check "a move that turns back from far away" tightly_accepted '2*pi' 0.5 '1e40 1e40 1e40'
check "the straight segment, whose length is exactly 2" accepted '2*pi/3' 'pi/3' '' 'worst <= 2'
check "steps of no width" accepted 2 1 '0 3' 'worst <= 2'
check "the square, which ties with the threshold and with its claim" \
    accepted '2*pi' 0 '1 1 1 1' 'worst <= 8' 'worst < 9' 'average <= 4.4412713'

sed 's/average <= 4.4412713/average <= 4.4412712/' Path.v >Changed.v
check "a theorem that says more than was computed" exits 1 compile Changed.v
finish
