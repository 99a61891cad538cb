#!/usr/bin/env bash
# Roots, infinite ranges, sums, cases and improper integrals.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

check "their claims are proved, and their errata refuted" \
    exits 0 shoreline audit --quiet --timeout 0 "$top/tests/claims/forms.claims"
# No time limit could make one of these proved, so a short one will do.
shoreline audit --format json --timeout 0.3 "$top/tests/claims/unproved.claims" >out
check "each near miss gets a verdict" \
    [ "$(grep -c '"verdict"' out)" -eq "$(grep -c '^claim' "$top/tests/claims/unproved.claims")" ]
check "and none is proved" not prints '"verdict": "proved"'
shoreline audit --timeout 0.3 - >out <<<'claim a: forall x in [-1, 1], y in [if(x > 0, 1, -2), if(x > 0, 2, -1)]: 1/y <= 1'
check "a divisor has no zero between two pieces of a domain" grep -qE '^a: (proved|undecided)' out

# refutes_at VARIABLE VALUE ASSERTION
refutes_at() {
    exits 1 shoreline audit --format json --timeout 0 - <<<"claim a: $3" && [ "$(field "witness.$1")" = "$2" ]
}
check "a witness names its whole number" refutes_at n 4 'forall n in {1..9}, x in [0, 1]: n*x < 4'
check "a false assertion with or has a witness" refutes_at x 1 'forall x in [0, 2]: x < 1 or x > 1'
check "and no values" not prints '"values"'
check "a far witness is found" exits 1 shoreline audit --format json - <<<'claim a: forall x in [0, inf): x < 1e31'
check "and lies far enough" holds "$(field witness.x)" '>=' 1e31

# gives VALUE DIGITS EXPRESSION
gives() { exits 0 shoreline eval --format json --timeout 0 --digits "$2" -- "$3" && near value "$1" "2e-$2"; }
check "eval gives a root" gives 1.41421356237309504880168872420969807856967187537694 50 'root(x^2 - 2, x, 0, 2)'
check "an infimum" gives 2.71828182845904523536028747135266249775724709369995 50 'infimum(x/log(x), x, 1, inf)'
check "a limit" gives 1 50 'supremum(1 - 1/x, x, 1, inf)'
check "an integral with a tail" gives 0.88622692545275801364908374167057259139877472806119 50 \
    'integral(exp(-x^2), x, 0, inf)'
check "and one with a bad end" gives 0.94608307036718301494 20 'integral(sin(x)/x, x, 0, 1)'
check "but no value for a divergent one" exits 3 shoreline eval --timeout 0 'integral(1/x, x, 1, inf)'
finish
