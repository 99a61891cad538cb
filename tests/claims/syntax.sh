#!/usr/bin/env bash
# Claim files as people save them, bad ones, and ones past the limits.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

refused() { fails_with "$1" shoreline audit in.claims; }
# rejects MESSAGE LINE...
rejects() {
    local message=$1
    shift
    printf '%s\n' "$@" >in.claims
    check "rejects '${*: -1:1}'" refused "$message"
}
accepts() { exits 0 shoreline audit --timeout 0 in.claims; }
repeat() { awk -v text="$1" -v n="$2" 'BEGIN { while (n-- > 0) printf "%s", text }'; }

printf '\xEF\xBB\xBFlet f(x) = # square\r\n\r\n\tx^2\r\n  claim a: f(2) = 4' >in.claims
check "a byte-order mark, CRLF, comments and continued lines" accepts
printf '%s\n' 'claim a: ∀ θ ∈ [0, 2π]: −1 ≤ sin(θ) and 2×π ≈ 6.28 and 2**3 = 8' >in.claims
check "Unicode signs and Greek letters" accepts
printf '%s\n' 'let length(theta) = 2*theta' 'claim 1.a-b: length(1) = 2' >in.claims
check "names of quantities are free for other uses" accepts

printf '%s\n' 'let e = 3' 'let sum(a, b) = a - b' 'let inf = 2' 'let root(x) = x/2' 'let if(x) = -x' \
    'claim a: e = 3 and sum(5, 1) = 4 and root(4) = 2 and if(1) = -1' \
    'claim b: forall x in [-inf, inf]: x^2 <= 4' 'claim c: integral(x, x, 0, inf) = 2' \
    'claim d: forall or in [0, 1], implies in [1, 2], ln in [2, 3]: or <= implies and ln >= implies' >in.claims
check "a file's own meaning for a newer word wins" accepts
printf '%s\n' 'claim a: forall x in (−∞, +∞), n in {-1 .. 1}: x^2 + n >= -1' >in.claims
check "the sign for infinity, and spaces in a whole range" accepts

printf '%s\n' 'claim a: 0^(1/1000) = 0 and (-1)^1000000 = 1 and (-1)^-1000000 = 1' >in.claims
check "powers at their limits" accepts

printf '%s\n' '# first' 'claim a: 1 <' '  2 + * 3' >in.claims
check "an error has its line and column" refused "in.claims:3:7: expected a number"
check "and a caret" [ "$(tail -n 2 err)" = "$(printf '%s\n' '    2 + * 3' '        ^')" ]
printf '%s\n' 'claim a: 1 < 2' 'claim b: 1 <' >in.claims
check "nothing is decided in a file with an error" refused "in.claims:2:13:"
check "so nothing is printed" [ ! -s out ]

: >in.claims
check "an empty file" refused "no claim"
rejects "no claim" 'let a = 1' 'note "nothing"' 'unchecked a: "prose"'
rejects "unknown name 'y'" 'claim a: forall x in [0, 1]: y > 0'
rejects "unknown name 'x'" 'claim a: forall x in [0, x]: x > 0'
rejects "unknown name 'f'" 'let f(x) = f(x)'
rejects "needs a round bracket" 'claim a: forall x in [0, inf]: x >= 0'
rejects "needs a round bracket" 'claim a: forall x in [-inf, 0]: x <= 0'
rejects "only a range may end at inf" 'claim a: 1 < inf'
rejects "only a range may end at inf" 'claim a: forall x in (inf, 0]: x <= 0'
rejects "only a range may end at inf" 'claim a: integral(exp(x), x, 0, -inf) < 0'
rejects "infimum and supremum do not" 'claim a: minimum(x, x, 0, inf) = 0'
rejects "'sum' needs finite ends" 'claim a: sum(1/k^2, k, 1, inf) < 2'
rejects "must be whole numbers" 'claim a: sum(k, k, 1, 2.5) = 3'
rejects "must be whole numbers" 'claim a: forall x in [1, 2]: sum(k, k, 1, x) > 0'
rejects "must be whole numbers" 'claim a: forall n in {1..5/2}: n > 0'
rejects "must be whole numbers" 'claim a: forall x in [1, 2], n in {1..x}: n > 0'
rejects "must be whole numbers" 'claim a: forall n in {1..2^30}: n > 0'
rejects "empty or reversed" 'erratum a: forall n in {2..1}: n < 0'
rejects "limit of 10000 terms" 'claim a: product(k, k, 0, 10000) = 0'
rejects "limit of 10000 choices" 'claim a: forall n in {0..100}, k in {1..100}: k > 0'
rejects "cannot be a step" 'claim a: forall n in {1..2}: n > 0' 'claim b: 1 > 0 by a'
rejects "one of < <=" 'claim a: 1 < 2 or 3'
rejects "one of < <=" 'claim a: if(1, 2, 3) = 2'
rejects "expected ')'" 'claim a: (1 < 2 or 2 < 3 by a)'
rejects "no derivative" 'claim a: diff(integral(if(t < 1, 0, 1), t, 0, x), x, 1) = 1'
rejects "no derivative" 'claim a: diff(integral(exp(-p*t), t, 0, inf), p, 1) = -1'
rejects "no derivative" 'claim a: diff(root(x^2 - 1, x, if(p > 0, 0, -2), if(p > 0, 2, 0)), p, 0) = 0'
rejects "no derivative" 'claim a: diff(infimum(p*t, t, 0, 1), p, 0) = 0'
rejects "is taken, on line 1" 'claim a: 1 < 2' 'erratum a: 2 < 1'
rejects "is taken, on line 1" 'let a = 1' 'let a = 2'
rejects "named twice" 'claim a: forall x in [0, 1], x in [0, 1]: x >= 0'
rejects "word of the language" 'let sin(x) = x'
rejects "word of the language" 'claim a: forall pi in [0, 1]: pi < 2'
rejects "takes 2 arguments" 'let f(x, y) = x' 'claim a: f(1) = 1'
rejects "takes 1 argument" 'claim a: sin(1, 2) < 1'
rejects "an operator such as" 'claim a: 1/2pi < 2'
rejects "an operator such as" 'claim a: 1/2π < 2'
rejects "an operator such as" 'claim a: forall x in [0, 1]: 2x < 3'
rejects "an operator such as" 'claim a: 1 000 < 2'
rejects "an operator such as" 'claim a: 2(1 + 1) < 5'
rejects "expected a name" 'let f(1) = 1' 'claim a: forall 1 in [0, 1]: 1 < 2'
rejects "word of the language" 'claim a: forall by in [0, 1]: 1 < 2'
rejects "file name in double quotes" 'claim a: worst("") < 1'
rejects "unknown name 'guard'" 'claim a: guard(1, 2) = 1'
rejects "expected a name" 'claim : 1 < 2'
rejects "expected ':'" 'claim a b: 1 < 2'
rejects "the end of the statement" 'claim a: 1 < 2' 'claim b: 1 < 2 by a a'
rejects "the end of the statement" 'claim a: 1 < 2' 'note "a" and more'
rejects "the end of the statement" 'claim a: 1 < 2,5'
rejects "not a number" 'claim a: 1.2.3 < 2'
rejects "one of < <=" 'claim a: 1'
rejects "a decimal after" 'claim a: 1 ~ pi'
rejects "the end of the statement" 'claim a: 1/3 ~ 1/3'
rejects "or an indented line" 'claim a: 1 < 2' '+ 3'
rejects "not closed" 'claim a: worst("a.cert) < 1'
rejects "expected '('" 'claim a: forall x in [0, 1]: diff) > 0'
rejects "no variable here" 'claim a: diff(x, x) = 1'
rejects "argmin may not depend" 'claim a: forall y in [0, 1]: argmin(x*y, x, 0, 1) = 0'
rejects "no derivative" 'claim a: diff(minimum(x*y, x, 0, 1), y, 0) = 0'
rejects "an earlier claim" 'claim a: 1 < 2 by a'
rejects "an earlier claim" 'erratum a: 2 < 1' 'claim b: 2 < 1 by a'
rejects "an earlier claim" 'unchecked a: "trust me"' 'claim b: 2 < 1 by a'
rejects "takes no steps" 'claim a: 1 < 2' 'erratum b: 2 < 1 by a'

rejects "limit of 1000000" 'claim a: 9^9^9^9 > 0'
rejects "limit of 20000" 'claim a: 1e99999999999 > 0'
rejects "limit of 4 variables" 'claim a: forall a in [0,1], b in [0,1], c in [0,1], d in [0,1], e in [0,1]: 1 < 2'
rejects "limit of 3" 'claim a: integral(integral(integral(integral(w, w, 0, 1), x, 0, 1), y, 0, 1), z, 0, 1) > 0'
rejects "limit of 16 comparisons" "claim a: 1$(repeat ' = 1' 17)"

# past NAME MESSAGE COMMAND...: the file that the command prints is past a limit.
past() {
    "${@:3}" >in.claims
    check "$1" refused "$2"
}
# lets FIRST NEXT: sixty lets, each from the one before, which NEXT calls @.
lets() {
    awk -v first="$1" -v next_="$2" 'BEGIN {
        print "let f0(x) = " first
        for (i = 1; i <= 60; i++) { body = next_; gsub(/@/, "f" (i - 1), body); print "let f" i "(x) = " body }
        print "claim a: f60(1) > 0" }'
}
{
    awk -v terms="$(repeat '+sqrt(x)' 99)" 'BEGIN { while (n++ < 3000) print "let g" n "(x) = 1" terms }'
    echo 'claim a: g1(1) = 100'
} >in.claims
check "a built-in function's definition is no step of expansion" accepts
past "deep brackets" "limit of 200" echo "claim a: $(repeat '(' 99000)"
past "many connectives" "limit of 200" echo "claim a: 1 < 2$(repeat ' or 1 < 2' 201)"
past "deep groups" "limit of 200 nested brackets and connectives" \
    echo "claim a: $(repeat '(' 300)1 < 2$(repeat ')' 300)"
past "many arguments" "limit of 16" echo "claim a: max(1$(repeat ', 1' 16)) = 1"
past "a long variable" "limit of 100 bytes" echo "claim a: forall $(repeat x 101) in [0, 1]: 1 < 2"
past "many signs" "limit of 200" echo "claim a: $(repeat '-' 99000)1 < 2"
past "a long line" "limit of 100000" echo "claim a: $(repeat '(' 100000)"
past "a long sum" "limit of 2000" echo "claim a: 1$(repeat ' + sin(1)' 3000) > 0"
past "lets that double in depth" "limit of 2000" lets 'sin(x)' '@(@(x))'
past "lets that double in size" "limit of 10000000 operations" lets 'sin(x)' '@(x) + cos(@(x))'
past "also where no claim uses them" "limit of 10000000 operations" \
    sed 's/a: f60/a: f0/' <(lets 'sin(x)' '@(x) + cos(@(x))')
past "lets that double in parts" "limit of" lets 'sin(x)' '@(sin(x)) + @(cos(x))'
past "lets that double in digits" "limit of" lets '7 + 0*x' '@(x)*(@(x) + 1)'
past "derivatives that grow" "limit of" lets 'tan(x)/atan(x)' 'diff(@(x), x)'
past "calls that change nothing" "limit of 2000000 steps" printf '%s\n' \
    'let b(x) = sum(sin(i*x), i, 1, 10000)' "let f(x) = 0$(repeat ' + 0*b(x)' 200)" 'claim a: 1 < 2'
past "many statements" "limit of 10000" repeat 'note "n"\n' 10001
past "a large file" "limit of 4000000" repeat '# a comment of no use\n' 200000
past "a binary file" "binary" cat "$build/tests/support/probe"
finish
