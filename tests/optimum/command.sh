#!/usr/bin/env bash
# shoreline optimum, and the replay of what it writes and of what is shipped.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
data=$top/data/optimum

check "the default run is proved" exits 0 shoreline optimum -o best.cert
check "it prints 20 digits" prints "[3.54925966919232488335, 3.54925966919232488336]"
check "it states its scope" prints "The lower bound holds for all curves that see the arc."
check "and both engines" prints "(Arb and MPFI)"
check "the certificate carries its bounds" grep -qx "claim value >= 3.54925966919232488335" best.cert
check "the certificate replays" exits 0 shoreline certify best.cert --format json
check "JSON has the scope too" test "$(field holds_for) $(field engine)" = "curves both"
check "JSON has theta" near theta 0.59090489185668802876 2e-20
check "JSON has the clearance" near clearance 0.03023 1e-4

check "more digits than a certificate holds are undecided" \
    exits 3 shoreline certify best.cert --digits 40 --format json
check "the reason says so" prints "short of the 40 wanted"
check "the enclosure is still given" near value 3.54925966919232488335 1e-20
check "fewer digits are proved" exits 0 shoreline certify best.cert --digits 5
for engine in arb mpfi; do
    run shoreline certify best.cert --engine $engine --format json
    check "$engine replays it alone" test "$(field verdict) $(field engine)" = "proved $engine"
    run shoreline optimum --arc 3 --engine $engine --format json
    check "and checks a search alone" test "$(field verdict) $(field engine)" = "proved $engine"
done
check "the NLP has no MPFI engine" fails_with "Arb engine alone" shoreline optimum -k 5 --engine mpfi
check "nor has its certificate" \
    fails_with "Arb engine alone" shoreline certify "$data/nlp-lambda-1.cert" --engine mpfi

# Teams need an arc of exactly 2*pi/N, however it is written.
while read -r holds_for agents options; do
    run xargs shoreline optimum --digits 3 --format json <<<"$options"
    check "$options holds for $holds_for" \
        test "$(field holds_for) $(field agents)" = "$holds_for ${agents#-}"
done <<'END'
curves 1 --agents 1
teams 2 --agents 2
teams 2 --arc pi --lambda 1/2
teams 2 --arc pi --lambda 1
teams 3 --arc 4pi/6 --lambda 1/3
teams 1000000000 --agents 1e9
curves - --arc 3.14159265358979323846264338327950288
curves - --arc pi+1e-40
curves - --arc 4pi/5
nlp 2 --agents 2 -k 5
END
run shoreline optimum --agents 2 --digits 3
check "the text names the team" prints "and all teams of 2 that see the circle."

run shoreline optimum --lambda 0.99 --digits 6 -o short.cert
check "a short certificate replays by default" exits 0 shoreline certify short.cert --format json
check "to the digits it states" test "$(field digits)" = 6
check "but not when 20 are asked for" exits 3 shoreline certify short.cert --digits 20
sed 's/^digits 6/digits 30/' short.cert >boast.cert
check "nor if it states more than it has" exits 3 shoreline certify boast.cert

sed 's/^claim value >=.*/claim value >= 3.54926/' best.cert >false.cert
check "a false claim is refuted" exits 1 shoreline certify false.cert
sed 's/^claim value >=.*/claim clearance >= 0.03023/' best.cert >close.cert
check "a claim inside the enclosure is undecided" exits 3 shoreline certify close.cert
check "with a reason" prints "too wide to decide"
sed 's/^claim value >=.*/claim theta < 0.591/' best.cert >theta.cert
check "a claim about theta is proved" exits 0 shoreline certify theta.cert

check "100 digits for two agents" exits 0 shoreline optimum --agents 2 --digits 100 --format json
check "are that narrow" holds "$(field value.hi)" - "$(field value.lo)" '<=' 1e-100
run shoreline optimum --lambda 1 --digits 3 -o closed.cert
check "a closed form replays to any digits" \
    exits 0 shoreline certify closed.cert --digits 2000 --format json
check "and is Isbell's constant" near value 6.39724223675697 1e-14
check "-o - leaves only the certificate on stdout" \
    bash -c 'shoreline optimum --arc 3 -k 20 -o - 2>/dev/null | shoreline certify - >/dev/null'

check "the NLP escapes its local minimum" \
    exits 0 shoreline optimum --arc 2.39 -k 1000 --digits 9 --format json
check "to the global one" near value 1.38149308 1e-8
check "and claims nothing for other curves" prints "holds only for the paper's program at this k"
check "nor a second engine" test "$(field engine)" = arb
run shoreline optimum --arc 1 -k 10 --epsilon 0.25 --format json
check "epsilon bounds theta" near theta 0.375 1e-19

check "k is at least 5" fails_with "5" shoreline optimum -k 4
check "k has a limit" fails_with "100000" shoreline optimum -k 100001
check "epsilon needs k" fails_with "needs -k" shoreline optimum --epsilon 0.1
check "epsilon is positive" fails_with "at least 1e-30" shoreline optimum -k 9 --epsilon 0
check "and may be 1e-30" exits 0 shoreline optimum --arc 1 -k 5 --digits 3 --epsilon 1e-30
check "digits have a limit" fails_with "limit of 1000" shoreline optimum --digits 1001
check "a failed write is an error" fails_with "none/x.cert" shoreline optimum -o none/x.cert

shipped=("$data"/*.cert)
check "every shipped certificate replays" exits 0 shoreline certify "${shipped[@]}" --format json

# replayed NAME VALUE TOLERANCE: whether that run gave the certificate this value.
replayed() { near value "$2" "$3" "$(grep -nF "/$1.cert" out | cut -d: -f1)"; }
while read -r name value tolerance; do
    check "$name is $value" replayed "$name" "$value" "$tolerance"
done <<'END'
ordered-s1 3.549259669192324883353079975055 1e-19
ordered-s2 1.793984504473257576673895898880 1e-19
ordered-lambda-0.99 6.370401160073 1e-10
nlp-s1 3.55090151988598 1e-14
nlp-s2 1.7946051407528 1e-13
nlp-lambda-0 3.55254190241073 1e-14
nlp-lambda-0.99 6.3704287 1e-7
nlp-lambda-1 6.3972506103753 1e-13
END

finish
