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

# hints TEXT WORD...: the command line is refused with that hint.
hints() { check "${*:2}" fails_with "$1" shoreline "${@:2}"; }
hints "unknown option '-n': did you mean '--agents N' or '--segments K'?" solve -n 2
hints "unknown option '-n2': did you mean '--agents N'" optimum -n2
hints "unknown option '-arc': did you mean '--arc A'?" solve -k 5 -arc 2
hints "did you mean '--segments K'?" solve --k 5
hints "did you mean '--segments K'?" solve k=5
hints "did you mean '--lambda L'?" optimum --lamda 0.5
hints "did you mean '--arc A' or '--agents N'?" solve --a 2
hints "did you mean '--format json'?" certify --json good.cert
hints "'--latex'; see 'shoreline certify --help'" certify --latex good.cert
hints "'-n'; see 'shoreline certify --help'" certify good.cert -n
hints "no value may follow the option in '--quiet=1'" audit --quiet=1 good.cert
hints "write a certificate with -o" solve s1.cert
hints "put -- before an expression" eval -pi
hints "put the whole expression in quotes" eval 1 + 2
hints "did you mean 'solve'?" sovle
hints "did you mean 'certify'?" verify good.cert
hints "did you mean 'shoreline certify good.cert'?" good.cert
hints "options follow the command" --agents 2 solve
hints "'xyzzy'; see 'shoreline --help'" xyzzy
hints "for 120 degrees, write 2*pi/3" solve --arc 120
hints "for 360 degrees, write 2*pi" optimum --arc 360deg
hints "for 22.5 degrees, write pi/8" solve --arc 22.5°
hints "for 90 degrees, write pi/2" sweep arc --to 90
for arc in 6.3 '3*pi' 1000 2x; do
    check "an arc of $arc is refused" exits 2 shoreline solve --arc "$arc"
    check "but not taken for degrees" not complains degrees
done
printf '%s\n' 1 1 1 1 1 >t.txt
run shoreline import t.txt --theta 30
check "a theta in degrees" complains "for 30 degrees, write pi/6"
finish
