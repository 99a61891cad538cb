# Prints the points of a polyline that approximates a classical path for one agent.
# Usage: awk -v path=isbell|gluss-segments|gluss-parabola -v n=SIDES -f points.awk
#
# Each path goes to (1, tan theta), along the tangent to the circle, round the circle to the point
# C at angle 3*pi/2 - delta, and from there to the line x = 1. A curved part becomes n tangents,
# so the polyline stays outside the disk. Its worst cost converges as 1/n^2, its average as 1/n.

function point(x, y) { printf "%.14f %.14f\n", x, y }

function tan(angle) { return sin(angle) / cos(angle) }

function go_round(theta, delta,    step, j, angle) {
    point(1, tan(theta))
    step = (3 * pi / 2 - delta - 2 * theta) / n
    for (j = 0; j < n; j++) {
        angle = 2 * theta + (j + 0.5) * step
        point(cos(angle) / cos(step / 2), sin(angle) / cos(step / 2))
    }
}

# The parabola with axis x = 1 that touches the circle at C, from C to its vertex.
function follow_parabola(delta,    reach, z, j, u, v) {
    reach = 1 + sin(delta)
    z = -cos(delta) - reach * tan(delta) / 2
    for (j = n; j > 0; j--) {
        u = reach * j / n
        v = reach * (j - 1) / n
        point(1 - (u + v) / 2, z + u * v * tan(delta) / (2 * reach))
    }
    point(1, z)
}

BEGIN {
    pi = atan2(0, -1)
    gluss_theta = 0.592334206639192
    if (path == "isbell") {
        go_round(pi / 6, 0)
        point(1, -1)
    } else if (path == "gluss-segments") {
        delta = 0.877686797698
        go_round(gluss_theta, delta)
        point(0, -1 / cos(delta))
        point(1, -1.796252677)
    } else if (path == "gluss-parabola") {
        delta = 0.979659561397
        go_round(gluss_theta, delta)
        follow_parabola(delta)
    } else {
        print "points.awk: unknown path" >"/dev/stderr"
        exit 2
    }
}
