#!/usr/bin/env bash
# audit --quiet and --jobs, and a prover that dies.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

cat >good.claims <<'END'
section "Steps"
let f(x) = exp(x) - x
claim slope: forall x in [0, 1]: diff(f(x), x) >= 0
erratum big: f(1) > 2
claim left: forall x in [0, 1]: exp(x) > x
claim right: forall x in [1, 2]: exp(x) > x
unchecked words: "prose"
claim least: forall x in [0, 1]: f(x) >= 1 by slope
claim whole: forall x in [0, 2]: exp(x) > x by left, right
claim part: forall x in [0, 1/2]: f(x) >= 1 and exp(x) > x by least, whole
END
printf '%s\n' 'claim fine: 1 < 2' 'claim wrong: 2 < 1' 'claim open: 3 < 1 by wrong' >bad.claims
totals='Claims proved: 6. Errata refuted: 1. Against expectation: 0. Undecided: 0. Not machine-checked: 1.'
lines() { [ "$(grep -c '' out)" -eq "$1" ]; }

check "--quiet keeps exit code 0" exits 0 shoreline audit --quiet good.claims
check "and prints only the summary" test "$(cat out)" = "$totals"
check "-q keeps exit code 1" exits 1 shoreline audit -q good.claims bad.claims
check "and shows what was refuted" prints "bad.claims:2: expected to be proved"
check "and what was undecided" prints "open: undecided"
check "but nothing that was expected" not grep -qE 'fine|slope|big' out
check "errors are not silenced" fails_with "none.claims: cannot open" shoreline audit -q none.claims
run shoreline audit -q --format json good.claims bad.claims
check "quiet JSON has only the surprises" test "$(field name 1) $(field name 2)" = "wrong open"
check "and nothing else" lines 2
run shoreline audit -q --format tap good.claims
check "quiet TAP keeps each test and the plan" test "$(sed -n '7,$p' out | xargs)" = "ok 7 - part: proved 1..7"
run shoreline audit -q --format markdown good.claims bad.claims
check "a quiet table has the surprises" prints "refuted, unexpectedly"
check "and no other rows or prose" not grep -qE 'fine|slope|prose|Steps' out

same_with_jobs() {
    local jobs
    shoreline audit --jobs 1 "$@" >one 2>&1
    for jobs in 2 5 1024; do
        shoreline audit -j "$jobs" "$@" 2>&1 | cmp -s - one || return 1
    done
}
for format in text tap markdown; do
    check "$format output does not depend on --jobs" \
        same_with_jobs --format "$format" none.claims good.claims none.claims bad.claims none.claims
done
check "steps hold across workers" exits 0 shoreline audit --jobs 7 good.claims good.claims
check "--jobs 0 is refused" fails_with "--jobs" shoreline audit --jobs 0 good.claims

for i in {100..229}; do echo "claim c$i: $i > 0" >"many$i.claims"; done
check "many jobs need few descriptors" \
    exits 0 bash -c 'ulimit -n 24 && shoreline audit -j 100 --format tap many*.claims'
check "and many files keep their order" prints "ok 130 - c229: proved"
check "SIGCHLD may be inherited as ignored" \
    exits 0 bash -c "trap '' CHLD && exec shoreline audit good.claims"

# A worker stays in the second claim for as long as the pipe is open and empty.
kill_worker() {
    mkfifo stuck.cert
    printf '%s\n' 'claim a: forall x in [0, 1]: exp(x) > x' 'claim b: worst("stuck.cert") < 1 by a' \
        'claim c: forall x in [0, 1/2]: exp(x) > x by a' 'erratum d: 2 < 1' >dies.claims
    shoreline audit --jobs 1 --timeout 0 --format tap dies.claims &
    local parent=$!
    { kill -KILL "$(pgrep -P "$parent")"; } 3>stuck.cert
    wait "$parent"
}
if command -v pgrep >/dev/null; then
    check "a worker's death is an error of its claim" \
        fails_with "dies.claims:2: the prover stopped" kill_worker
    check "a later claim still has its step" prints "ok 3 - c: proved"
    check "and the others their verdicts" prints "ok 4 - d: refuted"
else
    skip "a worker's death is an error of its claim" "no pgrep"
fi
finish
