#!/usr/bin/env bash
# Coq rejects a damaged q, and lower bounds that are too high. Run by `make check-coq`.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"
lower=$SHORELINE_COQ_BUILD/Lower

compile() { coqc -Q "$SHORELINE_COQ_BUILD" Shoreline "$1"; }

# rejected FILE: whether it is the arithmetic that Coq refuses, and not the syntax or a name.
rejected() { exits 1 compile "$1" && complains 'Numerical evaluation failed'; }

# rejects_data SED_SCRIPT: checks the fit against a changed copy of the data.
rejects_data() {
    sed "$1" "$lower/Data.v" >Damaged.v
    sed 's/ Lower\.Data\./. Require Import Damaged./' "$lower/Fit.v" >Fit.v
    exits 0 compile Damaged.v && rejected Fit.v
}

# rejects_change FILE SED_SCRIPT
rejects_change() {
    sed "$2" "$lower/$1" >"$1"
    rejected "$1"
}

check "a q that is above b by 1 part in 10^8" rejects_data 's/:= 1e15/:= 999999965e6/'
check "a q without its last coefficient" rejects_data 's/^  -*[0-9][0-9]*$/  0/'
check "an average of 3.5492597" rejects_change Average.v 's/3\.549259/3.5492597/'
check "an average of 1.7939846 for two agents" rejects_change Pair.v 's/1\.793984/1.7939846/g'
finish
