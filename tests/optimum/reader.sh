#!/usr/bin/env bash
# Certificates of kind optimum that are malformed, past a limit, or forged.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# write LINES: a certificate, with ';' between its lines after the header.
write() { printf 'shoreline-certificate 1\nkind optimum\n%s\n' "${1//;/$'\n'}" >x.cert; }

# refused MESSAGE LINES
refused() {
    write "$2"
    check "refused: $1" fails_with "$1" shoreline certify x.cert
}

ordered="problem ordered;arc 3;lambda 0;digits 0"
nlp="problem nlp;arc 3;lambda 0;digits 0;k 5;epsilon 0.001"

refused "3: expected 'problem', found 'arc'" "arc 3"
refused "3: unknown problem 'best'" "problem best"
refused "6: 'digits' must be given before 'pieces'" "problem ordered;arc 3;lambda 0;pieces 0;end"
refused "7: 'arc' is given twice" "$ordered;arc 3"
refused "7: expected arc, lambda, digits, claim or pieces, found 'k'" "$ordered;k 5"
refused "4: lambda must be from 0 to 1" "problem ordered;lambda 1.0001"
refused "5: lambda must be from 0 to 1" "problem nlp;arc 1;lambda -1e-99"
refused "4: the arc must be" "problem ordered;arc 7"
refused "truncated: it ends before 'pieces'" "$ordered"
refused "truncated: it ends before 'width'" "$ordered;pieces 1"
refused "truncated: it ends before 'end'" "$ordered;pieces 1;width 1;coefficients 1;0"
refused "8: expected 'width', found 'end'" "$ordered;pieces 1;end"
refused "8: a width must be above 0" "$ordered;pieces 1;width 0"
refused "9: a piece needs a coefficient" "$ordered;pieces 1;width 1;coefficients 0;end"
refused "7: expected 'pieces 0'" "problem ordered;arc 2*pi/3;lambda 0;digits 0;pieces 1"
refused "7: 10001 is past the limit" "$ordered;pieces 10001"
refused "9: 4001 is past the limit" "$ordered;pieces 1;width 1;coefficients 4001"
refused "8: a coefficient of this piece is past the limit" \
    "$ordered;pieces 1;width 1;coefficients 1;1e-9000;end"
heavy="width 0.1;coefficients 4000;$(printf '0;%.0s' {1..4000})"
refused "coefficients * (longest piece + digits + 100) is past the limit" \
    "problem ordered;arc 3;lambda 0;digits 10000;pieces 7;$(printf "$heavy%.0s" {1..7})end"

refused "4: k must be at least 5" "problem nlp;k 4"
refused "4: 100001 is past the limit" "problem nlp;k 100001"
refused "4: 1001 is past the limit" "problem nlp;digits 1001"
refused "4: epsilon must be" "problem nlp;epsilon 1"
refused "9: this kind of certificate has no quantity 'clearance'" "$nlp;claim clearance > 0"
refused "9: 10001 is past the limit" "$nlp;nodes 10001"
refused "9: (nodes + 2) * k * (digits + 30) is past the limit" \
    "problem nlp;arc 3;lambda 0;digits 20;k 100000;epsilon 0.001;nodes 300"
refused "11: the nodes must rise" "$nlp;nodes 2;0.5;0.5;end"
refused "10: the nodes must rise" "$nlp;nodes 1;0;end"
refused "10: the nodes must rise strictly between 0 and 1" "$nlp;nodes 1;1;end"
refused "10: expected one number a line" "$nlp;nodes 1;0.2 0.5;end"
refused "10: expected a number" "$nlp;nodes 1;half;end"
refused "11: 'end' after 1 of the 2 nodes" "$nlp;nodes 2;0.5;end"
refused "11: expected 'end' alone" "$nlp;nodes 1;0.5;0.6;end"

# undecided NAME REASON LINES
undecided() {
    write "$3"
    check "$1 is undecided" exits 3 shoreline certify x.cert --format json
    check "$1 has its reason" prints "$2"
}

# The residual squares q and its slope, so it cannot see their signs.
undecided "a falling piece" "line 8 is not shown" \
    "$ordered;pieces 1;width 0.5;coefficients 3;0.05;0;-0.04;end"
undecided "a negative piece" "line 8 is not shown" \
    "$ordered;pieces 1;width 0.5;coefficients 3;-0.001;0;0.04;end"
undecided "a piece past the arc" "widths must add up" \
    "$ordered;pieces 1;width 3.5;coefficients 1;0;end"
undecided "theta = 0" "widths must add up" "$ordered;pieces 1;width 3;coefficients 1;0;end"
undecided "theta within rounding of 0" "widths must add up" \
    "problem ordered;arc 2.2;lambda 0;digits 0;pieces 1;width 2.2;coefficients 1;0;end"
undecided "theta at a right angle" "widths must add up" \
    "problem ordered;arc pi;lambda 0;digits 0;pieces 0;end"
check "it encloses nothing" not prints '"value"'
undecided "the straight segment past 2*pi/3" "short of the 3 wanted" \
    "problem ordered;arc 2.39;lambda 0;digits 3;pieces 0;end"
check "its enclosure holds the true optimum" \
    holds "$(field value.lo)" '<' 1.3810977 '<' "$(field value.hi)"
undecided "the NLP's local minimum" "short of the 3 wanted" \
    "problem nlp;arc 2.39;lambda 0;digits 3;k 1000;epsilon 0.001;nodes 3;0.99;0.999;0.9999;end"
check "its enclosure holds the global one" \
    holds "$(field value.lo)" '<' 1.381493 '<' "$(field value.hi)"
undecided "a pair of nodes that precision cannot part" "short of the 0 wanted" \
    "$nlp;nodes 2;0.5;0.5$(printf '0%.0s' {1..90})1;end"

finish
