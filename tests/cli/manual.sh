#!/usr/bin/env bash
# The man pages describe today's program.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

documents_options_of() {
    local option count=0
    while read -r option; do
        grep -qE -- "(Fl|,) -$option( |$)" "$top/man/shoreline.1" || return 1
        count=$((count + 1))
    done < <(shoreline "$1" --help | sed -nE '/^Options:/,/^$/s/^  (-., | {4})--([a-z-]+).*/\2/p')
    [ $count -gt 1 ]
}
for command in solve certify optimum audit eval import sweep plot; do
    check "shoreline(1) has every option of $command" documents_options_of $command
done

awk '/^shoreline-certificate 1/ { file = "example" ++n ".cert" } file { print >file } /^end/ { file = "" }' \
    "$top/man/shoreline-certificate.5"
check "the example certificates are proved" exits 0 shoreline certify example1.cert example2.cert
finish
