#!/usr/bin/env bash
# The generator of claims: a short run finds nothing, and provers that lie or die are found out.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
if ! python3 -c 'import sys, mpmath; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; then
    skip "random claims" "no Python 3.10 with mpmath"
    finish
    exit
fi

fuzz() {
    python3 -B "$top/fuzz/prover" "$1" --families 8 --timeout 0.1
}
# impostor SCRIPT: shoreline, with its output edited so.
impostor() {
    printf '%s\n' '#!/bin/sh' "shoreline \"\$@\" | sed '$1'" >impostor
    chmod +x impostor
    fuzz ./impostor
}

check "random claims show no fault" exits 0 fuzz shoreline
check "a prover of false claims is found out" exits 1 impostor 's/"verdict": "refuted"/"verdict": "proved"/'
check "by a claim and its negation" prints "are both proved"
check "and by mpmath" prints "mpmath finds it false"
check "the files are kept" grep -qs '^claim c0: ' build-fuzz/prover/*.claims
check "so is one that refutes true claims" exits 1 impostor 's/"verdict": "proved"/"verdict": "refuted"/'
check "by mpmath too" prints "mpmath finds it true"
cat >dying <<'END'
#!/bin/sh
shoreline "$@"
for file; do :; done
echo "shoreline: $file:1: the prover stopped: Killed" >&2
END
chmod +x dying
check "and one that dies" exits 1 fuzz ./dying
check "with its message" prints "the prover stopped"
finish
