#!/usr/bin/env bash
# The audit of the paper, and the two collections of claims beside this script.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

check "every claim in proofs/ is proved, and every erratum refuted" \
    exits 0 shoreline audit --timeout 0 --format markdown "$top"/proofs/*.claims
check "docs/audit.md is current (make audit-page)" diff "$top/docs/audit.md" out

# stand_in FILE: a sound certificate of the same kind, for another problem.
stand_in() {
    case $1 in
    */s4.cert) echo paths/s3.cert ;;
    */nlp-arc-2.39.cert) echo optimum/nlp-lambda-0.cert ;;
    */nlp-*) echo optimum/nlp-arc-2.39.cert ;;
    */ordered-*) echo optimum/ordered-arc-2.2.cert ;;
    *) echo paths/s4.cert ;;
    esac
}
certificates() { grep -o '\.\./data/[^"]*' "$1" | sort -u; }

mkdir -p proofs data/{paths,polylines,optimum}
for file in "$top"/proofs/*.claims; do
    name=${file##*/}
    count=$(certificates "$file" | wc -l)
    [ "$count" -gt 0 ] || continue
    sed -n '/^section "The certificates behind/,$p' "$file" >"proofs/$name"
    check "$name pins each of its certificates" diff <(certificates "$file") <(certificates "proofs/$name")
    while read -r path; do
        ln -sf "$top/data/$(stand_in "$path")" "proofs/$path"
    done < <(certificates "$file")
    check "and fails once they are swapped" exits 1 shoreline audit --timeout 0 --format tap "proofs/$name"
    check "for every one of them" [ "$(grep -c '^not ok.*: refuted' out)" -eq "$count" ]
done

sed 's|^let spare(R, p, j) = 2\*|let spare(R, p, j) = 1.4*|' "$top/proofs/5-curves.claims" >weaker.claims
check "the inequality behind Theorem B fails with 30% less room" \
    exits 1 shoreline audit --timeout 0 --format tap weaker.claims
check "where y is small" grep -q '^not ok.*saddle-small-y.*: refuted' out

check "true claims are proved" exits 0 shoreline audit --timeout 0 "$top/tests/claims/true.claims"
check "near misses are refuted" exits 0 shoreline audit --timeout 0 "$top/tests/claims/false.claims"
finish
