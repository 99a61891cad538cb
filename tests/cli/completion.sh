#!/usr/bin/env bash
# Bash completion.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
# shellcheck source=completion/shoreline.bash
. "$top/completion/shoreline.bash"

# offers EXPECTED WORD...: the last word is the one being typed.
offers() {
    local expected=$1
    shift
    COMP_WORDS=(shoreline "$@") COMP_CWORD=$#
    _shoreline
    [ "${COMPREPLY[*]}" = "$expected" ]
}

check "commands" offers "solve sweep" s
check "options of a command" offers "--digits --engine --format --help" certify -
check "options with a short form" offers "--output" solve --ou
check "values" offers "both arb mpfi" certify --engine ''
check "values after an equals sign" offers "markdown" audit --format = m
check "the axis of a sweep" offers "lambda" sweep l
check "file names are left to bash" offers "" certify s1
check "an unknown command has no options" offers "" prove --
finish
