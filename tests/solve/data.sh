#!/usr/bin/env bash
# The shipped paths: each is proved, and is as good as the command in its comment makes it today.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

replays() { exits 0 shoreline certify --format json "$top/data/paths/$1.cert"; }

# Another C library may round the last digits otherwise, so costs are compared and not bytes.
is_current() {
    local average
    average=$(field average.hi)
    sed -n '2s/^# shoreline solve//p' "$top/data/paths/$1.cert" >arguments
    exits 0 xargs shoreline solve --engine arb --format json <arguments &&
        near average "$average" 1e-10
}

for file in "$top"/data/paths/*.cert; do
    name=$(basename "$file" .cert)
    check "$name is proved" replays "$name"
    check "$name is current" is_current "$name"
done

while read -r name key value tolerance; do
    check "$name has $key $value" eval "replays $name && near $key $value $tolerance"
done <<'END'
s1-paper paper_bound 3.55090151988598 1e-14
s2-paper paper_bound 1.7946051407528 1e-13
s1 average 3.54926 2e-7
s2 average 1.7939845 1e-7
s3 average 1.25760215483695 1e-14
s4 average 1.12219970467836 1e-14
lambda-0-paper paper_bound 3.55254190241073 1e-14
lambda-1-paper length 6.3972506103753 1e-13
END

for arc in 2.2 2.3 2.39; do
    printf 'shoreline-certificate 1\nkind eps\narc %s\ntheta %s/2\nt 0\nend\n' $arc $arc >straight.cert
    run shoreline certify --format json straight.cert "$top/data/paths/arc-$arc.cert"
    check "the path for $arc beats the straight segment" \
        holds "$(field average.hi 2)" '<' "$(field average.lo 1)"
done
finish
