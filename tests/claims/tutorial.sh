#!/usr/bin/env bash
# Runs the commands of the tutorial's second part in one shell, and holds the output against the page.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# shellcheck disable=SC2016
sed -n '/^```console/,/^```$/p' "$top/docs/tutorial-audit.md" | grep -v '^```' >shown
sed -n 's/^\$ //p' shown >commands.sh
grep -v '^\$ ' shown >expected

# Each line that is shown comes in its turn. Three dots stand for any lines.
matches() {
    awk 'NR == FNR { line[++n] = $0; next }
        line[i + 1] == "..." { skipping = 1; i++ }
        $0 == line[i + 1] { i++; skipping = 0; next }
        !skipping { bad = 1 }
        END { exit bad || i != n }' "$1" out
}

check "the page has commands" [ "$(wc -l <commands.sh)" -ge 8 ]
check "they run" exits 0 bash commands.sh
check "and print what the page shows" matches expected
sed 's/13\.81113517/13.81113518/' expected >altered
check "but not what another page would" not matches altered
finish
