#!/usr/bin/env bash
# shoreline plot. Scripts show what is drawn; gnuplot, where installed, shows that they run.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

cp "$top"/data/tables/{arc,lambda}.csv "$top/tests/plot/rejected.cert" .
sed 's/^0.45$/0.5/' rejected.cert >good.cert
printf 'shoreline-certificate 1\nkind polyline\narc 2pi\npoints 4\n1 1\n-1 1\n-1 -1\n1 -1\nend\n' \
    >square.cert
cp "$top/data/paths/s3.cert" .

# series LABEL: the points that figure.gp draws under a label that starts so.
series() {
    local name
    name=$(grep -F "title \"$1" figure.gp | grep -o 'series[0-9]*' | head -n 1)
    [ -n "$name" ] && sed -n "/^.$name <</,/^END/p" figure.gp | grep '^[-0-9]'
}
draws() { exits 0 shoreline plot -o figure.gp "$@"; }
# passes LABEL X Y TOLERANCE
passes() {
    series "$1" | awk -v x="$2" -v y="$3" -v e="$4" '($1 - x) ^ 2 + ($2 - y) ^ 2 < e ^ 2 { found = 1 }
        END { exit !found }'
}
has_mean() { series "$1" | awk -v mean="$2" '{ sum += $2 } END { exit (sum / NR - mean) ^ 2 > 1e-6 }'; }

check "an EPS path ends on its last tangent line" eval 'draws good.cert && passes good 1 -1.7 1e-9'
check "at equal aspect" grep -q 'size ratio -1' figure.gp
check "a polyline is overlaid" eval 'draws good.cert square.cert && passes square -1 -1 1e-9'
check "a team is rotated copies" \
    eval 'draws s3.cert --figure team && passes "rotated, for a team of 3" -2 0 1e-9'
check "a profile has its threshold" \
    eval 'draws good.cert --figure profile && passes threshold 1.18 0.452903004 1e-8'
# pens PATTERN: the colours of the lines in figure.gp that match.
pens() { grep -- "$1" figure.gp | grep -o '#[0-9a-f]*' | tr '\n' ' '; }
draws good.cert "$top/data/paths/arc-2.2.cert" --figure profile
check "overlaid thresholds have their paths' colours" \
    test "$(pens 'lw 0.9')/$(pens 'lw 2.2')" = "#003f7f #d55e00 /#003f7f #d55e00 "
check "inspection times have the proved mean" \
    eval 'draws good.cert --figure time && has_mean good 3.613945'
check "a rejected path exits 1" exits 1 shoreline plot rejected.cert -o figure.gp
check "and its unseen arc is marked" passes "never seen: 0.004823" -0.44587 0.89510 1e-4
check "an arc table is drawn with the least worst cost" \
    eval 'draws arc.csv && passes "least possible, over all curves" 6.283185 6.397242 1e-5'
check "a lambda table is drawn with Isbell's path" \
    eval 'draws lambda.csv && passes "Isbell\\0047s" 6.397242 3.713855 1e-5'

# Two rows rule out average < 3 and worst + average < 10, which cross at (7, 3).
printf '%s\r\n' lambda,arc,theta,worst_hi,average_hi,optimum_lo '"1/2",pi,1,6,4.5,5' 0,pi,1,9,3.2,3 \
    1/4,pi,1,7,4,2 >walls.csv
check "the unreachable region has the bounds' corner" \
    eval 'draws walls.csv && passes "no curve" 7 3 1e-9'
is_ruled_out() {
    series "no curve" |
        awk '$2 > 3 + 1e-9 && $1 + $2 > 10 + 1e-9 { bad = 1 } END { exit bad || NR < 4 }'
}
check "and nothing that they allow" is_ruled_out
shoreline sweep lambda --agents 2 --step 1 -k 5 -o two.csv
check "on the arc pi, no team of two reaches it" \
    eval 'draws two.csv && grep -q "no team of 2" figure.gp'
sed '3s/,pi,/,3.14159265358979,/' two.csv >near.csv
check "unless a row is only close to pi" eval 'draws near.csv && not grep -q team figure.gp'
check "a table may come down a pipe" exits 0 bash -c 'cat lambda.csv | shoreline plot - -o figure.gp'
sed '3s/proved,/undecided,"a, b"/' lambda.csv >failed.csv
check "an unproved row is left out, and exits 3" \
    eval 'exits 3 shoreline plot failed.csv --figure theta -o figure.gp && complains "left out"'
check "of the curve" test "$(series failed | wc -l)" -eq 100

refuses() { fails_with "$1" shoreline plot -o never.gp "${@:2}" && test ! -e never.gp; }
sed '4s/,0.5[0-9]*,/,soon,/' lambda.csv >word.csv
head -c 400 lambda.csv >cut.csv
head -n 1 lambda.csv >empty.csv
sed '1s/theta/angle/' lambda.csv >renamed.csv
sed 's/^1.7$/1e500/' good.cert >far.cert
check "a word in a table is refused, by line" refuses "word.csv:4: theta" word.csv
check "a cut row is refused" refuses "fields" cut.csv
check "a table of no rows is refused" refuses "no proved row" empty.csv
check "a missing column is named" refuses "column theta" renamed.csv
check "a vertex too far to draw is refused" refuses "limit" far.cert
printf 'x,y\n1,1\n-1,1\n' >points.csv
check "a table of points is sent to import" refuses "shoreline import" points.csv
check "and a claim file to audit" refuses "shoreline audit" "$top/proofs/2-gluss.claims"
check "a polyline has no profile" refuses "EPS paths" square.cert --figure profile
check "tables and paths do not mix" refuses "not tables" good.cert arc.csv
check "an arc table has no Pareto curve" refuses "sweeps of lambda" arc.csv --figure pareto
check "labels must have files" refuses "more labels" good.cert --labels 'a;b'
check "an output is needed" fails_with "-o OUT" shoreline plot good.cert
check "in a known format" fails_with ".svg" shoreline plot good.cert -o figure.jpg
check "that is not an input" fails_with "replace" shoreline plot good.cert -o good.cert --format svg

# The program itself is found by its path, and gnuplot on the PATH given.
mkdir tools
with_tools() { PATH=$scratch/tools "$build/shoreline" plot good.cert -o kept.svg; }
echo before >kept.svg
check "a missing gnuplot is explained" fails_with "gnuplot-nox" with_tools
printf '#!/bin/sh\necho half\necho "no such terminal" >&2\nexit 1\n' >tools/gnuplot
chmod +x tools/gnuplot
check "a failing gnuplot is quoted" fails_with "no such terminal" with_tools
check "and the old figure is kept" grep -qx before kept.svg

if ! command -v gnuplot >/dev/null; then
    skip "figures are rendered" "gnuplot is not installed"
    finish
    exit
fi
renders() { exits 0 shoreline plot "${@:3}" -o "$1" && grep -qaF -- "$2" "$1"; }
for figure in path team profile time; do
    check "the figure $figure renders" renders a.svg '</svg>' good.cert s3.cert --figure $figure
done
for figure in cost worst average theta; do
    check "the figure $figure renders" renders a.svg '</svg>' arc.csv --figure $figure
done
head -n 2 arc.csv >one.csv
check "so does a table of one row" renders a.svg '</svg>' one.csv
check "and a lone straight segment's profile" renders a.svg '</svg>' s3.cert --figure profile
check "PDF is written" renders a.pdf '%PDF' lambda.csv
check "PNG is written" renders a.png 'IEND' lambda.csv
check "TikZ is written, with TeX for Greek" renders a.tex "\$\\theta\$" lambda.csv
check "the script runs by itself" \
    eval 'draws lambda.csv && exits 0 gnuplot -e "set terminal dumb" figure.gp'
# The script fits this limit, and the image does not.
check "a figure is never cut short" \
    fails_with "cannot write" bash -c 'ulimit -f 12; shoreline plot good.cert --figure profile -o cut.png'
check "nor left behind" test ! -e cut.png

words="a\`touch ran\`'\"; system('touch ran') # @x <b>&_\\input{c}"
cp good.cert "|$words"
check "a title and a file's name stay text" \
    renders "|touch ran.svg" "\`touch ran\`" "|$words" --title "$words"$'\n!touch ran'
check "in SVG" not grep -qF '<b>' "|touch ran.svg"
check "and in TeX" renders a.tex '\textbackslash{}input\{c\}' "|$words" --title "$words"
check "a digit after a special character stays a digit" \
    renders digits.svg "#1 ;2 @3 \`4 \$5" good.cert --title "#1 ;2 @3 \`4 \$5"
check "and nothing was run" test ! -e ran -a ! -e ran.svg
finish
