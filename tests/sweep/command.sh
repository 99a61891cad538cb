#!/usr/bin/env bash
# shoreline sweep: its grids, its bounds, and the folder of certificates.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# column NAME: its values in the last table printed, on one line.
column() {
    awk -F, -v name="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) at = i; next }
        { printf "%s%s", (NR > 2 ? " " : ""), $at }' out
}
has_column() { [ "$(column "$1")" = "$2" ]; }
sweeps() { exits 0 shoreline sweep -k 20 "$@"; }

check "steps are exact" \
    eval 'sweeps arc --from 0.1 --to 0.35 --step 0.1 && has_column arc "0.1 0.2 0.3"'
check "the last arc is 2*pi itself" \
    eval 'sweeps arc --step 3 && has_column arc_exact "3 6 2*pi"'
check "and is a decimal too" has_column arc "3 6 6.28318530717958"
check "an end on the steps comes once" \
    eval 'sweeps arc --step pi && has_column arc_exact "pi 2*pi"'
check "lambda runs from 0 to 1" \
    eval 'sweeps lambda --step 2/5 --agents 2 && has_column lambda "0 0.4 0.8 1"'
check "on the arc given" has_column arc_exact "pi pi pi pi"
sweeps arc --from 3pi/4 --to pi --step pi/4 --format json
check "a row is for teams only on an arc of 2*pi/N" \
    test "$(field holds_for 1) $(field holds_for 2) $(field agents 2)" = "curves teams 2"
check "each row names its scope" \
    eval 'sweeps arc --from pi/2 --to pi/2 --digits 4 && has_column scope "all curves and all teams of 4"'
# The optimum there is 1.12219970..., and the worst cost is sqrt(2).
check "lower bounds are rounded down" has_column optimum_lo 1.1221
check "upper bounds are rounded up" eval 'has_column average_hi 1.1222 && has_column worst_hi 1.4143'
check "the paper's objective can be swept" \
    eval 'sweeps arc --from 2.39 --to 2.39 -k 1000 --objective paper --format json &&
        near paper_bound 1.38149308 1e-8'
check "TAP has a test for each point" eval 'sweeps lambda --step 1/2 --format tap && prints 1..3'

grid=(lambda --step 1/8 -k 20)
shoreline sweep "${grid[@]}" --jobs 1 >expected.csv
gives_expected() { exits 0 shoreline sweep "${grid[@]}" "$@" && cmp -s out expected.csv; }
for jobs in 2 3 50; do
    check "$jobs jobs give the bytes of one" gives_expected --jobs $jobs
done
check "-o writes them to a file" \
    eval "exits 0 shoreline sweep ${grid[*]} -o table.csv && cmp -s table.csv expected.csv"

check "--certs changes no byte" gives_expected --certs kept/certs
check "it keeps a path and a lower bound for each row" \
    eval 'exits 0 shoreline certify --format tap kept/certs/* && prints 1..18'
path=kept/certs/arc-2pi-lambda-0.5-midpoint-20.cert
bound=kept/certs/arc-2pi-lambda-0.5-optimum-10.cert
mkdir links
ln kept/certs/* links
rm $path
check "a second run fills in what is missing" gives_expected --certs kept/certs
check "quietly" test ! -s err
check "and reuses the rest" \
    test $bound -ef links/${bound##*/} -a "${path/0.5/0.25}" -ef links/arc-2pi-lambda-0.25-midpoint-20.cert

# edit SCRIPT FILE
edit() { sed "$1" "$2" >edited && mv edited "$2"; }
# is_remade FILE CAUSE
is_remade() {
    gives_expected --certs kept/certs && complains "$1" && complains "$2" &&
        cmp -s "$1" "links/${1##*/}"
}
rm -r links
cp -r kept/certs links
edit '10s/.*/0.001/' $path
check "an infeasible path is not reused" is_remade $path refuted
edit "\$d" $path
check "nor a truncated one" is_remade $path "end"
cp "${path/0.5/0.25}" $path
check "nor one for another lambda" is_remade $path "another problem"
edit 's/^arc .*/arc 6/' $path
check "nor one for another arc" is_remade $path "another problem"
edit $'s/^t 20/t 21\\\n1/' $path
check "nor one for another k" is_remade $path "another problem"
cp "${bound/0.5/0.75}" $bound
check "nor a lower bound for another lambda" is_remade $bound "another problem"
edit 's/^arc .*/arc 2/' $bound
check "nor for another arc" is_remade $bound "not reused"
cp $path $bound
check "nor a path in its place" is_remade $bound "another problem"
edit $'s/^lambda .*/&\\\nclaim value >= 6/' $bound
check "nor one with a false claim" is_remade $bound refuted

rm $path
mkdir $path
check "a point that fails sets the exit code" \
    fails_with "lambda 0.5" shoreline sweep "${grid[@]}" --certs kept/certs
check "and is marked in its row alone" \
    has_column verdict "proved proved proved proved error proved proved proved proved"

check "an unknown axis is refused" fails_with "'arc' or 'lambda'" shoreline sweep theta
check "a step of 0 is refused" fails_with "positive" shoreline sweep arc --step 0
check "an empty range is refused" fails_with "past --to" shoreline sweep arc --from 2 --to 1
check "an arc past 2*pi is refused" fails_with "(0, 2*pi]" shoreline sweep arc --to 6.29
check "a lambda past 1 is refused" fails_with "from 0 to 1" shoreline sweep lambda --to 1.01
check "the points have a limit" fails_with "limit" shoreline sweep lambda --step 1e-30
check "the axis cannot be fixed too" fails_with "--from" shoreline sweep lambda --lambda 1
check "--certs needs a folder" fails_with "folder" shoreline sweep lambda --certs expected.csv
if [ -w /dev/full ]; then
    check "a full disk is an error" \
        fails_with "cannot write" bash -c 'shoreline sweep lambda -k 5 >/dev/full'
else
    skip "a full disk is an error" "there is no /dev/full"
fi
finish
