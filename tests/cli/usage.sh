#!/usr/bin/env bash
# Help, bad usage, and hints for a newcomer's mistakes.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
cp "$top/tests/reader/plain.cert" good.cert

check "--version names the libraries" exits 0 shoreline --version
check "MPFI among them" prints "MPFI "
shoreline --help >overview
has_help() { exits 0 shoreline "$1" --help && prints "  shoreline $1" && grep -q "shoreline $1" overview; }
for command in solve certify optimum audit eval import sweep plot; do
    check "$command has help with an example" has_help $command
done

check "no command is an error" exits 2 shoreline
check "an unknown command" fails_with "unknown command 'prove'" shoreline prove
check "no file proves nothing" fails_with "missing operand" shoreline certify
check "an unknown option" fails_with "'--fast'" shoreline certify --fast good.cert
check "an unknown letter" fails_with "'-z'" shoreline certify -z good.cert
check "a missing value" fails_with "must follow '--digits'" shoreline certify good.cert --digits
check "too many digits" fails_with "limit of 10000" shoreline certify --digits 10001 good.cert
check "a fraction of a digit" fails_with "whole number" shoreline certify --digits 2.5 good.cert
check "an unknown engine" fails_with "both, arb, mpfi" shoreline certify --engine double good.cert
check "an unknown format" fails_with "text, json, tap" shoreline certify --format xml good.cert
check "a stray operand" fails_with "unexpected operand 'x'" shoreline solve x
finish
