#!/usr/bin/env bash
# plot reads a sweep table as spreadsheets save it, and leaves out no row in silence.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

head -n 6 "$top/data/tables/lambda.csv" >plain.csv
draw() { shoreline plot - --figure theta -o figure.gp <"$1"; }
draw plain.csv && mv figure.gp plain.gp
draws_the_same() { exits 0 draw "$1" && cmp figure.gp plain.gp; }

tr , ';' <plain.csv >semicolons.csv
tr , '\t' <plain.csv >tabs.csv
tr ,. ';,' <plain.csv >german.csv
iconv -f UTF-8 -t UTF-16 <tabs.csv >wide.csv
{ echo 'My sweep' && echo '# by hand' && cat plain.csv && echo '# the end' && echo ',,,'; } >titled.csv
for name in semicolons tabs german wide titled; do
    check "the same figure from $name.csv" draws_the_same $name.csv
done

sed '3s/^[^,]*/#DIV\/0!/' plain.csv >error.csv
sed '3s/^[^,]*/#ERR/' plain.csv >unknown.csv
sed '3s/^[^,]*,[^,]*/# x,#X/' plain.csv >unknowns.csv
sed '3s/.*/-----/' plain.csv >struck.csv
sed '3s/^/% /' plain.csv >percent.csv
sed '3s/[^,]//g' plain.csv >emptied.csv
sed '3s/$/"a/; 5s/$/b"/' plain.csv >quoted.csv
sed '1s/reason/theta/' plain.csv >twice.csv
check "a sheet's error is no comment" fails_with ":3: arc must be a number" draw error.csv
check "nor is an unknown one" fails_with ":3: '#ERR," draw unknown.csv
check "nor are two" fails_with ":3: '# x,#X" draw unknowns.csv
check "a row of dashes is counted" eval 'exits 3 draw struck.csv && complains "left out"'
check "a row after % is no comment" fails_with "not a row of the table" draw percent.csv
check "an emptied row is counted" eval 'exits 3 draw emptied.csv && complains "left out"'
check "a quote swallows no rows" fails_with ":3: a quote is not closed" draw quoted.csv
check "a column named twice is refused" fails_with "twice" draw twice.csv
finish
