#!/usr/bin/env bash
# The shipped tables against fresh sweeps: a few rows, or all with SHORELINE_TABLES=whole.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# Whether each fresh row is in the table. Another C library may move a last digit.
are_rows_of() {
    awk -F, 'NR == FNR { row[$11 "," $12] = $0; next }
        {
            if (split(row[$11 "," $12], shipped, ",") != NF) exit 1
            for (i = 1; i <= NF; i++)
                if ($i != shipped[i] && (i < 3 || i > 9 || ($i - shipped[i]) ^ 2 > 4e-20)) exit 1
        }
        END { if (FNR < 2) exit 1 }' "$1" out
}

# is_complete TABLE ROWS: every row proved, with a gap from 0 to 2e-5.
is_complete() {
    awk -F, -v rows="$2" 'NR > 1 && $14 == "proved" && $6 <= $7 && $7 - $6 <= 2e-5 { good++ }
        END { exit !(good == rows && NR == rows + 1) }' "$1"
}

spot_check() {
    local axis=$1 rows=$2 table=$top/data/tables/$1.csv
    shift 2
    [ "${SHORELINE_TABLES:-}" = whole ] && set --
    check "the $axis table has $rows proved rows with small gaps" is_complete "$table" "$rows"
    check "a fresh sweep $axis${*:+ $*} is proved" exits 0 shoreline sweep "$axis" "$@"
    check "and its rows are the table's" are_rows_of "$table"
}

spot_check arc 629 --from 0.01 --step 0.7
spot_check lambda 101 --from 0 --step 0.33
sed 's/,3\.54926/,3.54925/' "$top/data/tables/lambda.csv" >changed.csv
check "a changed bound would be noticed" not are_rows_of changed.csv
finish
