#!/usr/bin/env bash
# shoreline solve, as a user meets it.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

solves() { exits 0 shoreline solve --format json "$@"; }
says() { [ "$(field "$1")" = "$2" ]; }
gap_below() { holds 0 '<=' "$(field gap.hi)" '<' "$1"; }

check "the default solve succeeds" exits 0 shoreline solve -o s1.cert
check "and proves average <= 3.5492602" prints "claim average <= 3.5492602: proved"
check "and names the class of its lower bound" prints "holds for all curves that see the arc."
check "the file has that claim" grep -qx "claim average <= 3.5492602" s1.cert
run shoreline certify s1.cert --format json
replayed=$(field average.hi)
check "solve reports what certify finds in the file" eval "solves && says average.hi $replayed"
check "the lower bound is the least cost" near lower_bound 3.54925966919232488335308 1e-20
check "the gap is 1.9/k^2" near gap 4.729e-7 1e-10
check "over all curves" says holds_for curves
check "two agents get 1.7939846" \
    eval 'solves --agents 2 && says claims.1.claim "average <= 1.7939846"'
check "with a bound for teams" eval 'says holds_for teams && says agents 2'
check "the paper's objective gives its minimum" \
    eval 'solves --objective paper && near paper_bound 3.55090151988598 1e-14'
check "and escapes the minimum at theta's limit" \
    eval 'solves --objective paper --arc 2.39 -k 1000 && near paper_bound 1.38149308 1e-8'
check "three agents go straight" eval 'solves --agents 3 && says k 0 && gap_below 1e-19'
check "and their gap is not negative" holds 0 '<=' "$(field gap.lo)"
check "a weighted cost is set against its own optimum" \
    eval 'solves --lambda 1/2 -k 500 && near lower_bound 5.03184669514961293 1e-17 && gap_below 2e-5'
check "-o - sends the certificate down a pipe" \
    exits 0 bash -o pipefail -c 'shoreline solve -k 5 -o - | shoreline certify -'
check "and so does -o /dev/stdout" \
    exits 0 bash -o pipefail -c 'shoreline solve -k 5 -o /dev/stdout | shoreline certify -'

# At lambda = 1 most t are at the threshold, where rounding to nearest would fail half the time.
for k in 5 6 7 20 33 101 12345; do
    check "active thresholds hold exactly at k = $k" solves --lambda 1 -k $k --engine arb
done
run shoreline solve --objective paper --arc pi/2 -k 5 -o limit.cert
check "an active limit on theta is written exactly" grep -qx 'theta 999\*pi/4000' limit.cert
for arc in 1e-5 1e-24 1e-30 1e-400 pi-3.14159265358979323846264338327950288; do
    check "the tiny arc $arc is solved" \
        eval "solves --arc $arc --objective paper -k 10 && near paper_bound 1.0001 1e-10"
    check "and by default with the straight segment" eval "solves --arc $arc && says k 0"
done

check "a budget is met and spent" \
    eval 'solves --max-worst 6.5 -k 500 -o budget.cert && near worst 6.4999999995 5e-10'
check "by a path near the best within it" gap_below 2e-5
check "whose lower bound names the budget" prints "if the worst cost is at most 6.5."
check "and claims one side only" eval 'not field lower_bound.hi >/dev/null && not field gap.lo >/dev/null'
check "and the file claims it" grep -qx "claim worst <= 6.5" budget.cert
check "a budget and a weight combine" \
    eval 'solves --max-worst 6.42 --lambda 1/3 -k 500 && near worst 6.42 1e-9 && gap_below 5e-5'
check "a team's budget has a bound for teams" \
    eval 'solves --agents 2 --max-worst 3.4 -k 100 && says holds_for teams && gap_below 1e-5'
check "which is above the one without it" holds 1.8299 '<' "$(field lower_bound.lo)"
check "a slack budget changes nothing" eval "solves --max-worst 1e400 && says average.hi $replayed"
check "a budget may equal the minimum" solves --agents 3 --max-worst 2
while read -r arc budget minimum holds_for; do
    check "a budget of $budget on $arc is refuted" \
        exits 1 shoreline solve --arc "$arc" --max-worst "$budget" --format json -o none.cert
    check "for $holds_for" eval "says holds_for $holds_for && near least_worst $minimum 1e-12"
done <<'END'
2pi 6.3972422367569694 6.39724223675697 curves
3pi/4 2.414 2.41421356237310 curves
pi 3.2556 3.25564958316718 teams
pi/2 -1 1.41421356237310 teams
pi/2 1.41421356237309504880168872420969807856967187537694 1.41421356237310 teams
1e-300 1 1 curves
END
check "and no paper is cited" not prints Theorem
check "a budget of 1 is refuted on any arc" exits 1 shoreline solve --arc 1e-6000 --max-worst 1
check "a budget just above sqrt(2) is met" \
    solves --arc pi/2 --max-worst 1.41421356237309504880168872420969807856967187537695
check "one engine is enough to refute" exits 1 shoreline solve --max-worst 6 --engine mpfi
check "a budget that needs a larger k is undecided" \
    exits 3 shoreline solve --max-worst 6.3973 -k 50 -o none.cert
check "and says so" prints "try a larger -k"
check "none of these wrote a file" test ! -e none.cert

check "k is at least 5" fails_with "from 5" shoreline solve -k 4
check "k has a limit" fails_with "10000000" shoreline solve -k 10000001
check "a bad objective is named" fails_with "midpoint, paper" shoreline solve --objective best
check "a bad budget is named" fails_with "--max-worst" shoreline solve --max-worst soon
check "a failed write is an error" fails_with "cannot write" shoreline solve -k 5 -o no/such.cert
check "and reports no success" not prints proved

if [ "${SHORELINE_IPOPT:-yes}" != no ]; then
    echo "max_iter 0" >ipopt.opt
    check "Ipopt reproduces the paper, silently and whatever ipopt.opt says" \
        eval 'solves --method ipopt --objective paper && near paper_bound 3.55090151988598 1e-13'
    check "its active thresholds hold exactly" solves --method ipopt --lambda 1 -k 100
    check "it meets a budget" \
        eval 'solves --method ipopt --max-worst 6.5 -k 500 && gap_below 2e-5'
    check "it solves a tiny arc" solves --method ipopt --objective paper --arc 1e-400 -k 10
    check "its limit is stated" fails_with "limit of k" shoreline solve --method ipopt -k 100001
else
    check "without Ipopt, the method is refused" \
        fails_with "without Ipopt" shoreline solve --method ipopt
fi
finish
