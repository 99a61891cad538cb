#!/usr/bin/env bash
# The certified costs of finer and finer polylines approach the closed forms of the classical paths.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

approximate() {
    LC_ALL=C awk -v path="$1" -v n="$2" -f "$top/data/polylines/points.awk" >points.txt &&
        exits 0 shoreline import points.txt --repair --max-repair 1e-12 --format json
}

# Ten times the sides leave a hundredth of the error.
worst_converges() {
    approximate "$1" 200 && near worst "$2" 2e-4 && not near worst "$2" 2e-6 &&
        approximate "$1" 2000 && near worst "$2" 2e-6
}

# The averages A(n) rise to the limit, and 2 A(2n) - A(n) cancels their error of order 1/n.
average_converges() {
    local n averages=()
    for n in 100 1000 2000; do
        approximate "$1" "$n" || return
        averages+=("$(field average.hi)")
    done
    holds "$2" - 6e-3 '<' "${averages[0]}" '<' "$2" - 6e-4 '<' "${averages[1]}" '<' "${averages[2]}" '<' "$2" &&
        holds "$2" - 3e-6 '<' "${averages[2]}" + "${averages[2]}" - "${averages[1]}" '<' "$2" + 3e-6
}

check "Isbell's worst cost" worst_converges isbell 6.39724223675697
check "Isbell's average cost" average_converges isbell 3.71385507347697
check "Gluss's two segments" average_converges gluss-segments 3.64526829822434
check "Gluss's parabola" average_converges gluss-parabola 3.63918438222244

# The limits above are the values of the formulas in proofs/, at the parameters of points.awk.
awk '/^[^ ]/ { keep = /^let / && !/\.cert"/ } keep' "$top"/proofs/*gluss.claims >limits.claims
cat >>limits.claims <<'END'
let corner = 0.877686797698
claim isbell-worst: I_W(pi/6) ~ 6.397242237
claim isbell-average: I_A(pi/6) ~ 3.713855073
claim segments: two_segments(corner, atan(1.796252677 - sec(corner))) ~ 3.645268298
claim curve: parabola(0.979659561397) ~ 3.639184382
END
check "the limits are the closed forms of proofs/" exits 0 shoreline audit limits.claims

# is_current PATH: the shipped certificate holds, and is of the path that the script describes.
is_current() {
    approximate "$1" 100 || return
    local average
    average=$(field average.hi)
    exits 0 shoreline certify "$top/data/polylines/$1.cert" --format json &&
        near average "$average" 1e-11
}

for path in isbell gluss-segments gluss-parabola; do
    check "$path.cert replays" is_current "$path"
done
finish
