#!/usr/bin/env bash
# Files and scripts written for the first release still work.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
cp "$top"/tests/released/files/* .
keeps() { "$build/tests/released/keeps" "$@"; }

# A better solver may find another path, so only its keys and verdicts must stay.
still_works() {
    local name=$1 values=--values
    shift
    case $1 in solve | sweep) values= ;; esac
    exits 0 shoreline "$@" --format json && keeps "$name.json" out $values
}
while read -ra words; do
    check "${words[*]:1}" still_works "${words[@]}"
done <"$top/tests/released/commands"

for table in lambda arc; do
    check "plot reads $table.csv" exits 0 shoreline plot $table.csv -o $table.gp
done

notices() { sed "$1" ordered.json >changed && ! keeps ordered.json changed --values 2>/dev/null; }
check "a lost key would be noticed" notices 's/"theta"/"angle"/'
check "so would another verdict" notices 's/"proved"/"undecided"/'
check "and another value" notices 's/"3\.549/"3.548/g'
finish
