#!/usr/bin/env bash
# shoreline certify --coq: what it writes and what it refuses. This needs no Coq.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

# certificate CLAIM...: a small path with these claims, which start on line 5.
certificate() {
    printf '%s\n' 'shoreline-certificate 1' 'kind eps' 'arc 2*pi' 'theta 0.59'
    for claim; do echo "claim $claim"; done
    printf '%s\n' 't 6' 1/2 5e-1 0.5 0.6 0.9 1.7 end
}
states() { grep -qF -- "$1" out.v; }
export_fails_with() { fails_with "$1" shoreline certify --coq none.v "$2" && [ ! -e none.v ]; }

certificate 'worst <= 6.9096' 'average < 11/3' >small.cert
check "a proved certificate is exported" exits 0 shoreline certify small.cert --coq out.v
check "the report is printed as usual" prints "small.cert: proved"
check "the theorem names the arc" states 'possible_costs (2 * PI) worst average'
check "it has the claim on the worst cost" states 'worst <= 6.9096 /'
check "a strict claim stays strict" states 'average < 11/3.'
check "the t values are exact" states '0.5; 0.5; 0.5; 0.6; 0.9;'

run shoreline certify - --coq - --digits 300 <small.cert
check "the text is the same on stdout, and for any --digits" cmp -s out out.v
check "the report then goes to stderr" complains ": proved"

name='*) Axiom "wish" : False. (*.cert'
sed 's/^theta.*/& # *) Axiom wish : False. (*/' small.cert >"$name"
run shoreline certify "$name" --coq -
check "no word of a name or a comment reaches Coq" cmp -s out out.v

certificate 'average >= 3' 'average <= 4' 'length <= 9' 'theta = 0.59' >mixed.cert
check "other claims do not stop the export" exits 0 shoreline certify mixed.cert --coq out.v
for claim in '5: the claim average >= 3' '7: the claim length <= 9' '8: the claim theta = 0.59'; do
    check "a warning names line $claim" complains "mixed.cert:$claim is left out"
done
check "the file names them too" states '(* Not part of the theorem: claim length <= 9 *)'

certificate 'average <= 3.5' >false.cert
echo earlier >out.v
check "a refuted certificate exits 1" exits 1 shoreline certify false.cert --coq out.v
check "it says that nothing was written" complains "is refuted, so no Coq theorem was written"
check "and nothing was" [ "$(cat out.v)" = earlier ]

certificate 'length <= 9' >bare.cert
check "no upper claim" export_fails_with "nothing to state: add a line" bare.cert
check "a polyline" export_fails_with "of kind polyline" "$top/data/polylines/gluss-segments.cert"
check "an optimum" export_fails_with "of kind optimum" "$top/data/optimum/ordered-s2.cert"
certificate 'average <= 1e2000' >long.cert
check "a number that is too long" export_fails_with "300 digits" long.cert
certificate 'average <= 99' | awk '/^t / { exit } 1
    END { print "t 20001"; for (i = 0; i < 20001; i++) print 1; print "end" }' >many.cert
check "too many t values" export_fails_with "this path has 20001" many.cert

check "two certificates" fails_with "but 2 were given" shoreline certify small.cert mixed.cert --coq none.v
cp small.cert kept.cert
check "the certificate as the output" fails_with "overwrite" shoreline certify kept.cert --coq ./kept.cert
check "which is left alone" cmp -s small.cert kept.cert
check "a folder that does not exist" fails_with "absent/out.v" shoreline certify small.cert --coq absent/out.v
finish
