#!/usr/bin/env bash
# What R 4.2.2, Octave 7.3.0, NumPy 1.24.2, pandas 1.5.3 and IPython 8.5.0 printed or saved. Each
# file in printed/t shows 0.33, 0.34, ..., 0.56, and each in printed/points the five points below.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
printed=$top/tests/import/printed

# numbers ARGUMENT...: those of the certificate that import writes.
numbers() {
    exits 0 shoreline import "$@" -o path.cert &&
        LC_ALL=C awk '/^[-0-9]/ { for (i = 1; i <= NF; i++) printf "%.9g ", $i }' path.cert
}
gives() { [ "$(numbers "${@:2}")" = "$1" ]; }

t=$(LC_ALL=C awk 'BEGIN { for (i = 33; i <= 56; i++) printf "%g ", i / 100 }')
for file in "$printed"/t/*; do
    check "t values: ${file##*/}" gives "$t" "$file" --theta 0.59
done
for file in "$printed"/points/*; do
    check "points: ${file##*/}" gives "1.05 0 1.05 1.25 -1.25 1.125 -1.125 -1.25 1.25 -1.05 " "$file"
done
check "Octave's scale" gives "600.5 700 1700 " "$printed/octave-scale.txt" --theta 0.59

while read -r name cause; do
    check "refused: $name" fails_with "$cause" shoreline import "$printed/t-refused/$name.txt" --theta 0.59
done <<'END'
numpy-long shortened
octave-range not a plain list
pandas-describe 'count' is no part of a path
pandas-dropna index 3 is missing
pandas-long shortened
pandas-nan the cell is empty
r-max-print shortened
r-str 'num' does not label the row
r-summary not a plain list
END
while read -r name cause; do
    check "refused: $name" fails_with "$cause" shoreline import "$printed/points-refused/$name.txt"
done <<'END'
numpy-polar names 'r'
pandas-sorted order is in doubt
r-filtered index 3 is missing
END
finish
