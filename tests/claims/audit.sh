#!/usr/bin/env bash
# What audit reports: verdicts, exit codes, witnesses, steps, certificates and formats.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# audits CODE LINE...: a file of these lines gives that exit code. The output is JSON.
audits() {
    local code=$1
    shift
    printf '%s\n' "$@" >in.claims
    exits "$code" shoreline audit --format json --timeout "${seconds:-0}" in.claims
}
is() { [ "$(field "$1" "${3:-1}")" = "$2" ]; }

check "a proved claim exits 0" audits 0 'claim a "Lemma 1": 1 < 2'
check "with its name" is name a
check "its place" is place "Lemma 1"
check "and what was expected" is expected proved
check "a refuted erratum exits 0" audits 0 'erratum a: forall x in [0, 2]: x^2 <= x'
check "with its verdict" is verdict refuted
check "a witness" is witness.x 2
check "and the values there" prints '"left": {"lo": "4.0'
check "a false claim exits 1" audits 1 'claim a: 1 < 2' 'claim b: 2 < 1'
check "a true erratum exits 1" audits 1 'erratum a: 1 < 2'
check "a witness is exact" audits 1 'claim a: forall x in [0, 3]: sin(x) < 1'
check "as text" is witness.x pi/2
check "a witness at a min is found" audits 1 'claim a: forall x in [0, min(pi, pi/3)]: x < 1'
check "and printed plainly" is witness.x pi/3
check "so is a negative one" audits 1 'claim a: forall x in [-sqrt(2), 0]: x > -1'
check "with a bare sign" is witness.x '-sqrt(2)'
check "and a multiple of pi" audits 1 'claim a: forall x in [-pi/3, 0]: x > -1'
check "with no factor 1" is witness.x '-pi/3'
check "a pole without a name is refuted" audits 1 'claim a: forall x in [0, 2]: 0/(x - cos(x)) = 0'
check "by two points" prints '"second_witness"'

check "MPFI confirms what it can" audits 0 'claim a: forall x in [0, 1]: exp(x) > x' \
    'claim b: integral(exp(x^2), x, 0, 1) > 1' 'claim c: integral(exp(x^2), x, 0, 1) > 0 by b' \
    'erratum d: forall x in [0, 1]: exp(x) < 2'
check "and says so" is engine both 1
check "an integral has one engine" is engine arb 2
check "as has what follows from it" is engine arb 3
check "a refutation has both" is engine both 4
check "integration by parts comes to an end" audits 0 'claim a: integral(x*log(x), x, 1, 2) < 1' \
    'erratum b: integral(x*sqrt(x), x, 0, 1) = 2/5 + 1e-9'
seconds=0.3 check "also where it leads nowhere" not audits 2 'claim a: integral(x*sqrt(x), x, 0, 1) = 2/5'
check "a certificate is not a claim file" fails_with "shoreline certify" shoreline audit "$top/data/paths/s3.cert"

check "digits may be rounded or cut" audits 0 'claim a: pi ~ 3.1416' 'claim b: pi ~ 3.1415' 'claim c: pi ~ 3.14'
check "a rounding is named" grep -q '"name": "a".*"match": "rounding"' out
check "a truncation is named" grep -q '"name": "b".*"match": "truncation"' out
check "both are named" grep -q '"name": "c".*"match": "rounding and truncation"' out

# The prover knows no way to settle this, so any time limit gives the same verdict.
double_pole='forall x in [0, 2]: 1/(1 - cos(x - cos(x))) > 0'
seconds=0.3 check "a double pole without a name is undecided" audits 3 "claim a: $double_pole"
seconds=0.3 check "and is no erratum either" audits 3 "erratum a: $double_pole"
printf '%s\n' 'claim a: 2 < 1' >false.claims
check "refuted outranks undecided" exits 1 shoreline audit false.claims - <<<'claim b: 0^pi = 0'
check "an error outranks refuted" exits 2 shoreline audit false.claims missing.claims
check "a divergent integral is not refuted" audits 3 'claim a: integral(1/x, x, 0, 1) = 2'
check "nor is a derivative at a kink" audits 3 'claim a: forall x in [-1, 2]: diff(abs(x)^2, x) = 2*x'
check "the region that resisted is given" holds "$(field region.x.lo)" '<=' 0 '<=' "$(field region.x.hi)"
check "a kink is not given a slope" audits 3 'claim a: diff(abs(x), x, 0) = 0'
for f in 'sqrt(-x^2)^0' '0*sqrt(-x^2)' 'asin(1 + x^2)^0' 'sqrt(x)^0' 'diff(y + sqrt(-x^2), y, 0)' \
    'integral(sqrt(t), t, 0, -x^2)' 'integral(sqrt(t), t, -x^2, 1)' 'integral(sqrt(t), t, 0, x)' \
    'integral(sqrt(t - x^2)^0, t, 0, 1)' 'integral(sqrt(t)^0, t, 0, x^3)' 'ignore(sqrt(x))'; do
    check "$f has no slope at the edge of its domain" \
        audits 3 'let ignore(u) = 1' "claim a: diff(x + $f, x, 0) = 1"
done
check "nor has a power that a let makes fractional" \
    audits 3 'let d(x, n) = diff(x^n, x)' 'claim a: d(0, 3/2) = 0'
check "nor has it a second derivative" \
    audits 3 'let d(x, n) = diff(diff(x^n, x), x)' 'claim a: d(0, 5/2) = 0'
check "a real power of 0 is not refuted" audits 3 'claim a: forall x in [0, 1], n in [1, 2]: x^n <= x'

# Opening a pipe that nobody writes to stands for a library call that never returns.
mkfifo stuck.cert
seconds=1 check "a call that never returns is cut short" \
    audits 3 'claim a: 1 < 2' 'claim b: worst("stuck.cert") < 1' 'claim c: 1 < 3 by a'
check "as undecided" is verdict undecided 2
check "and the next claim is still reported" is name c 3
check "a bad timeout is refused" fails_with "--timeout" shoreline audit --timeout -1 false.claims

for range in '[1, 0]' '(1, 1]' '[pi, 3]' '[sqrt(2)^2, 2)'; do
    check "the range $range is an error" audits 2 "claim a: forall x in $range: 1 < 2"
done
check "that names its line" complains "in.claims:1: the range of x is empty or reversed"
check "for an erratum too" audits 2 'erratum a: forall x in [1, 0]: 2 < 1'
check "so is a range that turns over" audits 2 'claim a: forall x in [0, 2], y in [x, 1]: y <= 1'
check "and one that is undefined" audits 2 'claim a: forall x in [0, 1], y in [0, 1/x]: y >= 0'

steps=('claim slope: forall x in [0, 1]: diff(exp(x) - x, x) >= 0'
    'claim left: forall x in [0, 1): exp(x) > x' 'claim right: forall x in (1, 2]: exp(x) > x')
check "steps that imply a claim prove it" \
    audits 0 "${steps[@]}" 'claim a: forall x in [0, 1]: exp(x) - x >= 1 by slope'
check "a step on too short a range does not" \
    audits 3 "${steps[@]}" 'claim a: forall x in [0, 2]: exp(x) - x >= 1 by slope'
check "which is said" is reason "its steps were not shown to imply it" 4
check "nor do cases that miss a point" \
    audits 3 "${steps[@]}" 'claim a: forall x in [0, 2]: exp(x) > x by left, right'
check "nor does a weak step give a strict claim" \
    audits 3 'claim s: forall x in [1, 2]: atan(x) >= 0' 'claim a: forall x in [1, 2]: atan(x) > 0 by s'
check "nor does a step about something else" \
    audits 3 "${steps[@]}" 'claim a: forall x in [0, 1/2]: cos(x) > x by left'
check "a false conclusion is refuted" \
    audits 1 "${steps[@]}" 'claim a: forall x in [0, 1]: exp(x) - x >= 1 + 1e-30 by slope'
check "a false step supports nothing" audits 1 'claim s: 2 < 1' 'claim a: 2 < 1 by s'
check "its conclusion is undecided" is verdict undecided 2

mkdir folder
square() { printf '%s\n' 'shoreline-certificate 1' 'kind eps' 'arc 2*pi' 'theta 0' "$@" end; }
square 't 4' 1 1 1 1 >folder/square.cert
square 't 4' 1 0.9 1 1 >short.cert
square 'claim worst <= 7' 't 4' 1 1 1 1 >boastful.cert
cp "$top/data/optimum/ordered-arc-2.2.cert" best.cert
cat >folder/in.claims <<'END'
claim a: average("square.cert") ~ 4.441271200305303186793
claim b: arc("square.cert") = 2*pi and segments("square.cert") = 4 and theta("square.cert") = 0
claim c: 8 - 1e-60 < length("square.cert") < 8 + 1e-60
claim d: optimum("../best.cert") ~ 1.297636 and arc("../best.cert") = 2.2
    and lambda("../best.cert") = 0 and segments("../best.cert") = 0
erratum e: paper_bound("square.cert") < 5.2
END
check "certificates are found beside the file" exits 0 shoreline audit --timeout 0 folder/in.claims
check "a lower bound names its class" prints "minimum over all curves, arc 2.2, lambda 0"
check "an infeasible path supports no claim" audits 3 'claim a: worst("short.cert") < 100'
check "and no erratum" audits 3 'erratum a: arc("short.cert") < 1'
check "nor does one with a false claim of its own" audits 3 'claim a: 0*worst("boastful.cert") = 0'
check "even if no choice of whole numbers uses it" \
    audits 3 'claim a: forall n in {1..2}: if(n = 3, worst("short.cert"), 1) > 0'
check "a missing certificate is an error" audits 2 'claim a: 1 < 2' 'erratum b: worst("none.cert") < 1'
check "that names both files" complains "in.claims:2: none.cert: cannot open"
check "so is a quantity of another kind" audits 2 'claim a: average("best.cert") < 2'
check "and a file that is no certificate" audits 2 'claim a: average("in.claims") < 2'

cat >words.claims <<'END'
section "A <b> & $x$"
claim a "1 | \input{x} # TODO": 1 < 2
unchecked b: "prose_only 100%"
erratum c: 2 < 1
END
check "TAP passes a refuted erratum" exits 0 shoreline audit --format tap words.claims
check "as ok" prints "ok 2 - c: refuted"
check "and counts no unchecked row" prints "1..2"
check "TAP fails a false claim" exits 1 shoreline audit --format tap false.claims
check "as not ok" prints "not ok 1 - a: refuted"
check "Markdown has a row for each" exits 0 shoreline audit --format markdown words.claims
check "in which words stay text" prints '| a | 1 \| \\input{x} \# TODO | '
check "and prose is marked" prints '| prose\_only 100% |  | not machine-checked |'
check "LaTeX has a table" exits 0 shoreline audit --format latex words.claims
check "in which words stay text" not prints '\input'
check "per cent signs too" prints '100\%'
check "a table keeps the exit code" exits 1 shoreline audit --format markdown false.claims
check "and marks a surprise" prints "refuted, unexpectedly"
check "a failed write is an error" exits 2 bash -c 'shoreline audit --format latex words.claims >&-'
finish
