#!/usr/bin/env bash
# The kernel's types stay opaque, and its folders form no cycle.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# includes FOLDER PATTERN: some source in the folder includes a header that matches.
includes() { find "$top/$1" -name '*.[ch]' -exec grep -lE "^#include \"($2)" {} + | grep -q .; }

check "the rules see inside a theorem" includes certify/claims/rules 'certify/claims/rules/kernel\.h'
check "the search does not" not includes src 'certify/claims/(expressions/pool|language/parser|rules/kernel|verdicts/court)\.h'
check "the kernel needs no search" not includes certify 'src/'

later='verdicts'
for folder in rules language identities enclosures expressions; do
    check "$folder needs none of $later" not includes "certify/claims/$folder" "certify/claims/($later)/"
    later="$later|$folder"
done
finish
