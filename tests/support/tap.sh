# shellcheck shell=bash
# TAP output and shared checks for tests written in bash. Sourcing it enters a scratch folder.
#   $top    the source tree          $build  the build tree (default: the source tree)
# `shoreline` is on PATH.
set -u
top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${SHORELINE_BUILD:-$top}
PATH=$build:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1
test_count=0
status=

# check NAME COMMAND...: one test, which passes if the command does.
check() {
    local name=$1
    shift
    test_count=$((test_count + 1))
    if "$@"; then
        echo "ok $test_count - $name"
    else
        echo "not ok $test_count - $name"
        {
            echo "failed: $*"
            echo "last exit status: $status"
            head -c 2000 "$scratch/out" "$scratch/err" 2>/dev/null
            echo
        } | sed 's/^/# /'
    fi
}

# skip NAME REASON
skip() {
    test_count=$((test_count + 1))
    echo "ok $test_count - $1 # SKIP $2"
}

finish() {
    echo "1..$test_count"
    [ "$test_count" -gt 0 ]
}

# run COMMAND...: keeps its output in the files out and err, and its exit code in $status.
run() {
    "$@" >"$scratch/out" 2>"$scratch/err"
    status=$?
}

# exits CODE COMMAND...: runs the command, and passes if it exits so.
exits() {
    local expected=$1
    shift
    run "$@"
    [ "$status" -eq "$expected" ]
}

# fails_with TEXT COMMAND...: runs the command, and passes if it exits 2 with TEXT on stderr.
fails_with() {
    local text=$1
    shift
    exits 2 "$@" && complains "$text"
}

# prints TEXT, complains TEXT: whether the last run had TEXT on stdout, or on stderr.
prints() { grep -qF -- "$1" "$scratch/out"; }
complains() { grep -qF -- "$1" "$scratch/err"; }

# not COMMAND...
not() { ! "$@"; }

# field KEY.KEY [LINE]: a value from the JSON that the last run printed.
field() { "$build/tests/support/probe" field "$@" <"$scratch/out"; }

# holds A '<=' B + C '<' D: compares exact numbers.
holds() { "$build/tests/support/probe" holds "$@"; }

# near KEY VALUE TOLERANCE [LINE]: whether that enclosure lies within TOLERANCE of VALUE.
near() {
    holds "$2" - "$3" '<=' "$(field "$1.lo" "${4:-1}")" '<=' "$(field "$1.hi" "${4:-1}")" \
        '<=' "$2" + "$3"
}
