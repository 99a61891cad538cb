#!/usr/bin/env bash
# The figures in the README, and the size of the trusted base in docs/trust.md, are true.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# row_holds LABEL AGENTS
row_holds() {
    local upper lower
    IFS='|' read -r _ _ _ upper lower _ < <(grep "^| $1 |" "$top/README.md" | sed 's/[ *]//g; s/…//')
    exits 0 shoreline solve --agents "$2" --digits 25 --format json &&
        holds "$(field average.hi)" '<=' "$upper" &&
        holds "$lower" '<=' "$(field lower_bound.lo)" '<' "$lower" + 1e-22
}
check "the bounds for one agent" row_holds "one agent" 1
check "the bounds for two agents" row_holds "two agents" 2
check "the bounds for three agents" row_holds "three agents" 3

size_is_stated() {
    local stated actual
    stated=$(grep -F "| \`certify/$1/\` |" "$top/docs/trust.md" | cut -d'|' -f3 | tr -d ' ,')
    actual=$(find "$top/certify/$1" -name '*.[ch]' -exec cat {} + | wc -l)
    [ -n "$stated" ] && ((10 * (stated - actual) < actual && 10 * (actual - stated) < actual))
}
for folder in "$top"/certify/*/; do
    folder=$(basename "$folder")
    check "the size of certify/$folder, within a tenth" size_is_stated "$folder"
done

check "certify/ includes nothing from src/" not grep -rq --include='*.[ch]' '#include "src/' "$top/certify"
check "and declares no floating-point variable" \
    not grep -rqE --include='*.[ch]' '^[^/*]*\b(double|float) +\*?[a-z_]+ *[=;,([)]' "$top/certify"
finish
