#!/usr/bin/env bash
# `optimum --coq`, as far as it can be tested without Coq.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# The constant term is Q(3.15)/3.15^3, which for b itself is 0.12063904311.
constant_is_just_below_b() {
    local constant
    constant=$(sed -n 's/^  \([0-9]*\);$/\1e-15/p' Data.v | head -n 1)
    holds 0.120639038 '<' "$constant" '<' 0.120639043
}

check "it writes the data" exits 0 shoreline optimum --coq Data.v
check "and still reports" prints 3.549259669
check "q is just below b" constant_is_just_below_b
check "it takes another arc" exits 0 shoreline optimum --agents 2 --coq Half.v
check "which has the same data" cmp -s Data.v Half.v
check "it refuses another lambda" fails_with 'lambda = 0 only' \
    shoreline optimum --lambda 1 --coq No.v
check "it refuses the NLP" fails_with 'none for -k' shoreline optimum -k 10 --coq No.v
check "and then writes nothing" not test -e No.v
check "it refuses standard output" fails_with 'needs a file' shoreline optimum --coq -
check "also by its name" fails_with 'needs a file' shoreline optimum --coq /dev/stdout
check "it names a file that it cannot write" fails_with 'absent/Data.v' \
    shoreline optimum --coq absent/Data.v
finish
