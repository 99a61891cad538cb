#!/usr/bin/env bash
# shoreline import: verdicts, repairs, and what it writes.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

is() { [ "$(field "$1")" = "$2" ]; }

printf 'My square\nx,y\n0,0\n1,0\n1,1\n-1,1\n-1,-1\n1,-1\n' >square.csv
check "a table of points is proved" exits 0 shoreline import square.csv -o square.cert --format json
check "with its worst cost" near worst 8 0
check "and its average" near average 4.441271200305303186793 1e-19
check "the title is accounted for" prints "Line 1 was taken for a title: 'My square'"
check "the origin is no point of the certificate" is points 5
check "the certificate replays" exits 0 shoreline certify square.cert
check "and claims the costs" prints "claim average <= 4.4412712004: proved"
check "--repair leaves a feasible path alone" exits 0 shoreline import square.csv --repair -o same.cert
check "to the byte" cmp square.cert same.cert
check "it works in a pipe" exits 0 bash -c 'shoreline import - -o - <square.csv | shoreline certify -'
check "the input is never overwritten" fails_with "would replace" shoreline import square.csv -o ./square.csv
check "a failed write is an error" fails_with "cannot write" shoreline import square.csv -o no/such.cert
check "a folder is an error" fails_with "cannot read" shoreline import .
check "endless binary input is refused" fails_with "binary" shoreline import /dev/zero
printf '1,0\n1,oops\n' >bad.csv
check "a bad cell is named with its file and line" fails_with "bad.csv:2: 'oops'" shoreline import bad.csv

printf '0.5 0.5 0.5 0.6 0.9 1.7\n' >t.txt
check "t values are proved" exits 0 shoreline import t.txt --theta 0.59 --format json
check "with their average" near average 3.613945157993862355476 1e-19
echo '1 1 1 1' >ones.txt
check "a first value that may be t_0" exits 0 shoreline import ones.txt --theta pi/4
check "is pointed out" prints "if it is t_0, remove it"

printf '1\n0.99999999\n2\n0.999999995\n' >hair.txt
check "a t short by 1e-8 is refuted" exits 1 shoreline import hair.txt --theta 0 -o hair.cert
check "with the shortfall" prints "t_2 is below the threshold (1 - cos d)/sin d by 1e-08"
check "and the cure" prints "--repair would mend it by lifting 2 of the t values"
check "and nothing is written" not test -e hair.cert
check "--repair lifts it" exits 0 shoreline import hair.txt --theta 0 --repair -o hair.cert --format json
check "and gives the size" is repair.size 1e-08
check "and the count" is repair.changed 2
check "the other values stay" test "$(tail -n 5 hair.cert | xargs)" = "1 1 2 1 end"
check "the certificate says so too" grep -q "^# Repaired on import by lifting 2" hair.cert
check "a lift to an irrational threshold" exits 0 shoreline import - --theta 0 --repair <<<"0.57735 1 1 1 1 1"
check "is reported in text" prints "REPAIRED by lifting 1 of the t values to the threshold, by at most 2.7e-07"
check "theta just below 0 is repaired" exits 0 shoreline import ones.txt --theta=-1e-8 --repair --format json
check "to 0" near theta 0 0
check "theta just past c/2 is repaired" exits 0 shoreline import ones.txt --arc 2 --theta 1.00000001 --repair --format json
check "to c/2" near theta 1 0

printf '0.5 0.45 0.5 0.6 0.9 1.7\n' >far.txt
echo precious >far.cert
check "a large lift is refused" exits 1 shoreline import far.txt --theta 0.59 --repair -o far.cert --format json
check "as too large" is repair.status "too large"
check "and the old file stays" grep -q precious far.cert
check "--max-repair allows it" exits 0 shoreline import far.txt --theta 0.59 --repair --max-repair 0.01
check "but not anything" fails_with "no repair" shoreline import far.txt --theta 0.59 --max-repair 1

# on_circle N: a regular polygon in the circle. Scaling by sec(pi/N) makes it touch the circle.
on_circle() {
    LC_ALL=C awk -v n="$1" 'BEGIN { for (j = 0; j < n; j++)
        printf "%.17g %.17g\n", cos(j * atan2(0, -1) * 2 / n), sin(j * atan2(0, -1) * 2 / n) }'
}
on_circle 200 >fine.txt
check "points on the circle are refuted" exits 1 shoreline import fine.txt --format json
check "with a repair on offer" is repair.status offered
check "--repair scales them" exits 0 shoreline import fine.txt --repair -o fine.cert --format json
check "by sec(pi/200), rounded up" is repair.size 0.000124
check "and the result replays" exits 0 shoreline certify fine.cert
on_circle 12 >coarse.txt
check "a coarse polygon is not repaired" exits 1 shoreline import coarse.txt --repair
check "and the size is given" prints "scaling all points by 1 + 0.0353. That is too much"
check "only the arc asked for counts" exits 0 shoreline import - --agents 4 --repair --format json <<<"1 0.99999"
check "in the size" is repair.size 1.01e-05
check "a miss that doubles cannot see" exits 0 shoreline import - --agents 4 --repair <<<"1 0.$(printf '9%.0s' {1..60})"
check "half a circle has no repair" exits 1 shoreline import - --repair <<<$'1 1\n-1 1'
check "and is told so" prints "No small change was found"
# A side of the square touches the circle exactly, and doubles see each of these as doing the same.
check "a path that touches the circle needs no repair" exits 0 shoreline import - --repair --format json <<<$'1 1\n-1 1\n-1 -1\n1 -1\n1 1'
check "and gets none" not prints '"repair"'
check "one that misses by 1e-30 does" exits 0 shoreline import - --repair --format json <<<$'1 1\n-1 1\n-1 -1\n1 -0.999999999999999999999999999999'
check "and gets the least" is repair.size 1.01e-15
check "a miss outside the arc needs none" exits 0 shoreline import - --repair --agents 2 --format json <<<$'1 0\n1 1\n-1 1\n-1 -0.5'
check "and gets none" not prints '"repair"'
printf '1000000.1 -999998.6857864377\n-999998.6857864377 1000000.1\n' >wide.txt
check "doubles may ask for too little" eval 'exits 1 shoreline import wide.txt --agents 4 && prints "1 + 4.18e-11"'
check "and then more is tried" eval 'exits 0 shoreline import wide.txt --agents 4 --repair && prints "1 + 5.18e-11"'
shortfall() { exits 1 shoreline import wide.txt --agents 4 "$@" && grep "never seen" out; }
check "if that is too much, the user's own path is reported" \
    test "$(shortfall --repair --max-repair 5e-11)" = "$(shortfall || echo none)"
check "few digits still give claims of ten decimals" exits 0 shoreline import square.csv --digits 2 -o few.cert
check "the same ones" cmp square.cert few.cert

check "--gap proves the distance to the optimum" exits 0 shoreline import square.csv --gap --format json
check "from the least average of all curves" near lower_bound 3.5492596691923248833530 1e-15
check "which is the gap" near gap 0.892011531112978303440 1e-15
check "with its scope" is holds_for curves
check "an infeasible path has no gap" eval 'exits 1 shoreline import far.txt --theta 0.59 --gap --format json && not prints gap\"'
check "a sweep table is told apart" fails_with "shoreline plot" shoreline import "$top/data/tables/arc.csv"
check "the origin alone is refuted" exits 1 shoreline import - --repair <<<"0 0"
finish
