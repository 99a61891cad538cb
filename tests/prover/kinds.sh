#!/usr/bin/env bash
# Each kind of claim that needs a strategy is proved, and its near misses are refuted.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

check "the true claims are proved" exits 0 shoreline audit --quiet --timeout 0 "$top/tests/prover/true.claims"
check "the near misses are refuted" exits 0 shoreline audit --quiet --timeout 0 "$top/tests/prover/false.claims"
finish
