#!/usr/bin/env bash
# The lint that keeps out what works only with glibc, GNU tools or bash 4.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 9))' 2>/dev/null; then
    skip "the lint" "no Python 3.9"
    finish
    exit
fi

# samples SIGN KIND: the lines of portability.txt that start so.
samples() { sed -n "s/^$1 $2 //p" "$top/tests/tools/portability.txt"; }
for kind in c sh; do
    samples - $kind >bad.$kind
    samples + $kind >good.$kind
    check "portable lines of $kind pass" exits 0 "$top/tools/portability" good.$kind
    check "others fail" exits 1 "$top/tools/portability" bad.$kind
    check "each of them" [ "$(cut -d: -f2 out | sort -u | wc -l)" -eq "$(wc -l <bad.$kind)" ]
done
finish
