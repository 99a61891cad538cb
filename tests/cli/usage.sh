#!/usr/bin/env bash
# Help, bad usage, and writes that fail.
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

to_full_disk() { "$@" >/dev/full; }
without_stdout() { "$@" >&-; }
to_closed_pipe() {
    local writer reader
    mkfifo pipe && exec {reader}<>pipe && exec {writer}>pipe && exec {reader}<&-
    "$@" >&"$writer"
}
with_small_disk() { (ulimit -f 1 && "$@"); }
check "a full disk under the report exits 2" fails_with "cannot write" to_full_disk shoreline certify good.cert
check "so does a closed stdout" fails_with "cannot write" without_stdout shoreline certify good.cert
check "and a closed pipe" fails_with "cannot write" to_closed_pipe shoreline certify good.cert
check "and help that is lost" exits 2 to_full_disk shoreline --help

mkdir kept && echo precious >kept/s.cert && chmod 640 kept/s.cert
check "a certificate that does not fit exits 2" \
    fails_with "cannot write" with_small_disk shoreline solve -k 200 -o kept/s.cert
check "and leaves the old file, and no other" [ "$(ls -A kept) $(cat kept/s.cert)" = "s.cert precious" ]
check "a full device exits 2" fails_with "/dev/full: cannot write" shoreline solve -k 5 -o /dev/full
check "a missing folder exits 2" fails_with "absent/s.cert: cannot write" shoreline solve -k 5 -o absent/s.cert
ln -s kept/s.cert link.cert
check "a certificate replaces a file" exits 0 shoreline solve -k 5 -o link.cert
check "through a link, keeping its mode" [ "$(stat -c %a kept/s.cert) $(readlink link.cert)" = "640 kept/s.cert" ]
check "and it replays" exits 0 shoreline certify kept/s.cert
finish
