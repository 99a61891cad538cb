#!/usr/bin/env bash
# shoreline certify: reports, formats and exit codes.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
cp "$top/tests/reader/plain.cert" good.cert
sed '9s/.*/0.45/' good.cert >short.cert
sed 's/3.614/3.613/' good.cert >false.cert
printf '%s\n' 'shoreline-certificate 1' 'kind polyline' 'arc 1' 'claim length = 2' 'points 1' '1.6 1.2' end >tie.cert

check "a good certificate exits 0" exits 0 shoreline certify good.cert
check "its report gives the average" prints "average cost  in [3.61394515799386235547, 3.61394515799386235548]"
check "and names both engines" prints "Arb and MPFI"
check "an infeasible path exits 1" exits 1 shoreline certify short.cert
check "with its index and shortfall" prints "t_2 is below the threshold (1 - cos d)/sin d by 0.002903004065"
check "and its unseen arc" prints "0.004823032264 of arc is never seen: (2.030530884530, 2.035353916793)"
check "and no cost" not prints "average"
sed '11s/.*/0.35/' short.cert >shorter.cert
run shoreline certify shorter.cert
check "several short values are counted" prints "(2 values are, by up to 0.1029030041)"
printf '%s\n' 'shoreline-certificate 1' 'kind eps' 'arc 1' 'theta 0.6' 't 0' end >wide.cert
check "a path that sees too much is refuted" exits 1 shoreline certify wide.cert
check "but not called infeasible" prints "breaks the EPS constraints for [0, 1]"
{ sed '/^points/,$d' tie.cert && echo 'points 9001' && yes '1.6 1.2' | head -n 9000 && printf '1.6 1.2%01000d\nend\n' 0; } >long.cert
run shoreline certify --engine arb long.cert
check "one long number cannot raise the precision of a long path" prints "the limit of 1024 bits"
check "a false claim exits 1" exits 1 shoreline certify false.cert
check "and is named with its line" prints "claim average <= 3.613 (line 6): refuted"
check "a claim that no precision settles exits 3" exits 3 shoreline certify tie.cert
check "undecided outranks proved" exits 3 shoreline certify tie.cert good.cert
check "refuted outranks undecided" exits 1 shoreline certify short.cert tie.cert good.cert
check "an error outranks refuted" exits 2 shoreline certify absent short.cert
check "and the other files are still checked" prints "short.cert: refuted"

run shoreline certify --format json --digits 40 good.cert short.cert false.cert
check "JSON is one object a line" [ "$(wc -l <out)" -eq 3 ]
check "with a verdict each" [ "$(field verdict 1) $(field verdict 2) $(field verdict 3)" = "proved refuted refuted" ]
check "length" near length 6.909593034638277421639 1e-21
check "worst" near worst 6.909593034638277421639 1e-21
check "average" near average 3.613945157993862355476 1e-21
check "paper_bound" near paper_bound 4.071624722349964155437 1e-21
check "theta" near theta 0.59 1e-40
check "--digits bounds the width" holds "$(field average.hi)" - "$(field average.lo)" '<=' 1e-40
check "an infeasible path has its index" [ "$(field index 2)" = 2 ]
check "and its arcs" near unseen_arcs.0.from 2.03053088453 1e-11 2
check "a false claim has a reason" [ "$(field reason 3)" = "the claim average <= 3.613 on line 6 is false" ]
for engine in arb mpfi; do
    run shoreline certify --format=json --engine $engine good.cert
    check "--engine $engine runs alone" [ "$(field verdict) $(field engine)" = "proved $engine" ]
done

run shoreline certify --format json good.cert
check "no lower bound is sought unasked" not prints lower_bound
polyline() { printf '%s\n' 'shoreline-certificate 1' 'kind polyline' "arc $1" "points $(($# - 1))" "${@:2}" end; }
polyline 2pi '1 0' '1 1' '-1 1' '-1 -1' '1 -1' >square.cert
polyline pi/2 '1 1' >best.cert
check "--gap keeps the worst verdict" exits 1 shoreline certify --gap --format json \
    good.cert square.cert best.cert short.cert false.cert "$top/data/optimum/ordered-arc-2.2.cert"
check "it gives the least average" near lower_bound 3.549259669192324883353 2e-20
check "and an EPS path's gap" near gap 0.064685488801537472123 2e-20
check "for all curves" [ "$(field holds_for)" = curves ]
check "a polyline's gap is its average less the bound" \
    holds "$(field average.lo 2)" '<=' "$(field lower_bound.hi 2)" + "$(field gap.hi 2)" \
    '<=' "$(field average.hi 2)" + 3e-20
check "a best path has a gap from 0" holds 0 '<=' "$(field gap.lo 3)" '<=' "$(field gap.hi 3)" '<=' 1e-20
check "for teams too" [ "$(field holds_for 3) $(field agents 3)" = "teams 4" ]
check "an infeasible path has no gap" not field gap.hi 4
check "a feasible one with a false claim has" near gap 0.0646854888 1e-10 5
check "and stays refuted" [ "$(field verdict 5)" = refuted ]
check "an optimum is replayed as ever" [ "$(field verdict 6) $(field gap.hi 6)" = "proved " ]
run shoreline certify --gap --digits 60 --engine mpfi --format json good.cert
check "--digits bounds the gap's width" holds "$(field gap.hi)" - "$(field gap.lo)" '<=' 1e-60

run shoreline certify --format tap good.cert short.cert absent
check "TAP has a line for each file, and a plan" [ "$(grep -v '^#' out)" = "ok 1 - good.cert: proved
not ok 2 - short.cert: refuted
not ok 3 - absent: error
1..3" ]

printf '# mine\n\nclaim a: 1 < 2\n' >mine.claims
check "a claim file is sent to audit" fails_with "mine.claims:3: not a certificate" shoreline certify mine.claims
check "and not to import" eval 'complains "shoreline audit" && not complains import'
check "from standard input too" fails_with "shoreline audit" shoreline certify - <mine.claims
check "a sweep table is sent to plot" fails_with "shoreline plot" shoreline certify "$top/data/tables/arc.csv"
printf 'x;y\n1,5;2\n' >points.csv
check "a table of points is sent to import" fails_with "shoreline import" shoreline certify points.csv
sed 's/^t 6/t 7/' good.cert >cut.cert
check "a damaged certificate keeps its own error" eval 'exits 2 shoreline certify cut.cert && not complains "looks like"'

# Some file systems refuse a name that is not UTF-8.
stray=$'\xff' shown='\xff'
touch "$stray" 2>/dev/null || stray=x shown=x
name=$'a "b" # TODO\nok 2 '$stray
cp short.cert "$name"
run shoreline certify --format tap "$name"
check "a file's name cannot forge TAP" [ "$(grep -v '^#' out)" = 'not ok 1 - a "b" \x23 TODO\x0aok 2 '"$shown"': refuted
1..1' ]
run shoreline certify --format json "$name"
check "or break JSON" [ "$(field file)" = $'a "b" # TODO\nok 2 '"$shown" ]
check "or reach a terminal raw" fails_with 'x\x1b[2J: cannot open' shoreline certify $'x\e[2J'
finish
