#!/usr/bin/env bash
# Runs each command of the tutorial, and holds its output against the page.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# Step N becomes the files N.command and N.expected.
steps=$(awk '
    /^```/ { inside = $0 == "```console"; next }
    inside && /^\$ / { print substr($0, 3) >(++n ".command"); printf "" >(n ".expected"); next }
    inside { print >(n ".expected") }
    END { print n + 0 }' "$top/docs/tutorial.md")

# A line of three dots stands for any lines.
runs_as_shown() {
    local pattern
    pattern=$(sed 's/[][*?\\()|+@!]/\\&/g' "$1.expected")
    pattern=${pattern//$'...\n'/*}
    # shellcheck disable=SC2053
    exits 0 bash "$1.command" && [[ $(cat out err) == $pattern ]]
}

check "the tutorial has commands" test "$steps" -ge 8
for ((step = 1; step <= steps; step++)); do
    check "$(cat "$step.command")" runs_as_shown "$step"
done
echo 'proved' >1.expected
check "a page that shows other output fails" not runs_as_shown 1
finish
