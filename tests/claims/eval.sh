#!/usr/bin/env bash
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# gives VALUE DIGITS EXPRESSION
gives() {
    exits 0 shoreline eval --format json --timeout 0 --digits "$2" -- "$3" && near value "$1" "2e-$2" &&
        holds "$(field value.hi)" - "$(field value.lo)" '<=' "1e-$2"
}
contains() { holds "$(field value.lo)" '<=' "$1" '<=' "$(field value.hi)"; }

pi=3.14159265358979323846264338327950288419716939937510582097494459
check "a constant" gives $pi 60 pi
check "an integral" gives $pi 60 '4*integral(sqrt(1 - x^2), x, 0, 1)'
check "an integral with a kink" gives 2.45737686 3 'integral(asin(sin(x)), x, 0, 3)'
check "a minimiser" gives $pi 60 'argmin(cos(x), x, 1, 4)'
check "a minimum" gives -0.25 60 'minimum(x^2 - x, x, -5, 5)'
check "a derivative" gives 0.25 60 'diff(sqrt(x), x, 4)'
check "heavy cancellation" gives 1 20 '(exp(1e-400) - 1)*1e400'
check "a leading minus" gives -4 20 '-2^2'
check "a tiny value" gives 0 20 'exp(-1e30)'
check "also through a closed form" gives 0 20 'integral(exp(-x), x, 0, inf)*exp(-1e9)'
check "a multiple of pi that nearly cancels" gives 0.5028841971693993751058209749 20 \
    '1e30*pi - 3141592653589793238462643383279'
check "no digits" gives 3 0 pi
check "10000 digits" exits 0 shoreline eval --format json --timeout 0 --digits 10000 'sqrt(2)^2/3'
check "are rounded outward" contains 2/3
check "and by both engines" [ "$(field engine)" = both ]
check "standard input" exits 0 shoreline eval - <<<'1 + 1'

for undefined in '1/0' 'tan(pi/2)' 'sqrt(-1)' 'log(sin(pi))' 'atanh(1)' 'acos(1 + 1e-40)' '(-8)^(1/3)'; do
    check "$undefined is refuted" exits 1 shoreline eval --format json "$undefined"
    check "and has no value" not prints '"value"'
done
check "a pole in an integrand gives no value" exits 3 shoreline eval 'integral(1/x, x, -1, 1)'
check "a variable is an error" fails_with "unknown name 'x'" shoreline eval 'x + 1'
check "a misspelt function gets a hint" fails_with "did you mean 'sqrt'?" shoreline eval 'sqtr(2)'
check "so does a capital" fails_with "did you mean 'sin'?" shoreline eval 'Sin(2)'
check "and another system's name" fails_with "log(x)/log(2)" shoreline eval 'log2(2)'
check "a name like no other points to the list" fails_with "shoreline-claims(5)" shoreline eval 'gamma(2)'
check "a comparison is an error" fails_with "expression:1:3:" shoreline eval '1 < 2'
check "so is a second line" fails_with "expression:2:1: expected the end of the expression" \
    shoreline eval $'1\n+ 2'
check "and nothing" fails_with "expected a number" shoreline eval ''
check "a huge value is past a limit" fails_with "limit" shoreline eval 'exp(1e9)'
check "so are too many digits" exits 2 shoreline eval pi --digits 10001
finish
