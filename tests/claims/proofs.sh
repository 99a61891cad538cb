#!/usr/bin/env bash
# The audit of the paper, and the two collections of claims beside this script.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

check "every claim in proofs/ is proved, and every erratum refuted" \
    exits 0 shoreline audit --timeout 0 --format markdown "$top"/proofs/*.claims
check "docs/audit.md is current (make audit-page)" diff "$top/docs/audit.md" out

check "true claims are proved" exits 0 shoreline audit --timeout 0 "$top/tests/claims/true.claims"
check "near misses are refuted" exits 0 shoreline audit --timeout 0 "$top/tests/claims/false.claims"
finish
