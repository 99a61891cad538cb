#include "src/solve/nlp.h"

#include <math.h>
#include <string.h>

/* A function of theta alone, with two derivatives. */
typedef struct {
    double value, first, second;
} curve;

/* The variables of one segment. */
enum { THETA, START, END, LOCALS };

/* A function of those, with its gradient and the lower triangle of its Hessian. */
typedef struct {
    double value, first[LOCALS], second[LOCALS][LOCALS];
} jet;

/* What all segments share: sin, cos and tan of d/2, and the x that stands for t_0 = tan(theta). */
typedef struct {
    curve sine, cosine, tau, origin;
} frame;

static curve tangent_of(double angle, double rate)
{
    const double t = tan(angle), slope = rate * (1 + t * t);
    return (curve){t, slope, 2 * rate * t * slope};
}

static frame frame_at(const nlp *program, double theta)
{
    const double rate = -1 / (double)program->k, half = (theta - program->arc / 2) * rate;
    const double s = sin(half), c = cos(half);
    const curve tau = tangent_of(half, rate), t_0 = tangent_of(theta, 1);
    return (frame){{s, rate * c, -rate * rate * s},
                   {c, -rate * s, -rate * rate * c},
                   tau,
                   {t_0.value - tau.value, t_0.first - tau.first, t_0.second - tau.second}};
}

static curve combine(double a, curve f, double b, curve g)
{
    return (curve){a * f.value + b * g.value, a * f.first + b * g.first,
                   a * f.second + b * g.second};
}

static curve multiply(curve f, curve g)
{
    return (curve){f.value * g.value, f.first * g.value + f.value * g.first,
                   f.second * g.value + 2 * f.first * g.first + f.value * g.second};
}

/* The weight of a leg that `share` of the arc beyond 2*theta must wait for. */
static curve weight(const nlp *program, nlp_blend blend, double theta, double share)
{
    const double rate = blend.of_value * (1 - program->lambda) * share / program->arc;
    return (curve){blend.of_length + blend.of_value * program->lambda +
                       rate * (program->arc - 2 * theta),
                   -2 * rate, 0};
}

static curve segment_weight(const nlp *program, nlp_blend blend, double theta, size_t j)
{
    const double share = ((double)(program->k - j) + 0.5) / (double)program->k;
    return weight(program, blend, theta, share + program->excess / 2);
}

static curve head_cost(const nlp *program, nlp_blend blend, double theta)
{
    const double s = 1 / cos(theta), t = tan(theta);
    const curve secant = {s, s * t, s * (s * s + t * t)}, seen_early = {asinh(t), s, s * t};
    return combine(1, multiply(weight(program, blend, theta, 1 + program->excess), secant),
                   blend.of_value * (1 - program->lambda) * 2 / program->arc, seen_early);
}

/* A side of the right triangle on a segment: `whole` is the side as a function of theta, and it is
 * linear in x[j - 1] and x[j] with the coefficients start*factor and end*factor. */
static jet side(curve whole, curve factor, double start, double end)
{
    return (jet){whole.value,
                 {whole.first, start * factor.value, end * factor.value},
                 {{whole.second}, {start * factor.first}, {end * factor.first}}};
}

static jet hypotenuse(const jet *a, const jet *b)
{
    jet length = {.value = sqrt(a->value * a->value + b->value * b->value)};
    const double inverse = 1 / length.value, p = a->value * inverse, q = b->value * inverse;
    double across[LOCALS];
    for (int m = 0; m < LOCALS; m++) {
        length.first[m] = p * a->first[m] + q * b->first[m];
        across[m] = q * a->first[m] - p * b->first[m];
        for (int n = 0; n <= m; n++)
            length.second[m][n] =
                p * a->second[m][n] + q * b->second[m][n] + across[m] * across[n] * inverse;
    }
    return length;
}

/* hypot((t_{j-1} + t_j)*sin(d/2), 2*sin(d/2) + (t_{j-1} - t_j)*cos(d/2)) */
static jet segment_length(const frame *at, const double *x, size_t j)
{
    const curve start = j > 1 ? (curve){x[j - 1], 0, 0} : at->origin, end = {x[j], 0, 0};
    const curve sum = combine(1, combine(1, start, 1, end), 2, at->tau);
    const curve drop = combine(1, start, -1, end);
    const jet outward = side(multiply(sum, at->sine), at->sine, 1, 1);
    const jet onward = side(combine(2, at->sine, 1, multiply(drop, at->cosine)), at->cosine, 1, -1);
    return hypotenuse(&outward, &onward);
}

double nlp_threshold(const nlp *program, double theta)
{
    return frame_at(program, theta).tau.value;
}

double nlp_evaluate(const nlp *program, nlp_blend blend, const double *x)
{
    const frame at = frame_at(program, x[0]);
    double total = head_cost(program, blend, x[0]).value, lost = 0;
    for (size_t j = 1; j <= program->k; j++) {
        const double start = j > 1 ? x[j - 1] : at.origin.value;
        const double a = (start + x[j] + 2 * at.tau.value) * at.sine.value;
        const double b = 2 * at.sine.value + (start - x[j]) * at.cosine.value;
        /* Compensated, so that a line search sees the last small gains. */
        const double term =
            segment_weight(program, blend, x[0], j).value * sqrt(a * a + b * b) + lost;
        const double next = total + term;
        lost = term - (next - total);
        total = next;
    }
    return total;
}

/* Entry 0 is (0, 0). Row j then has (j, 0), (j, j) and, unless it is the last, (j + 1, j). */
enum { WITH_THETA, WITH_ITSELF, WITH_NEXT, ROW_SIZE };

static size_t entry(size_t j, size_t which)
{
    return 1 + ROW_SIZE * (j - 1) + which;
}

size_t nlp_hessian_size(const nlp *program)
{
    return ROW_SIZE * program->k;
}

void nlp_hessian_pattern(int *rows, int *columns, const nlp *program)
{
    rows[0] = columns[0] = 0;
    for (size_t i = 1; i < nlp_hessian_size(program); i++) {
        const int j = (int)((i - 1) / ROW_SIZE) + 1, which = (int)((i - 1) % ROW_SIZE);
        rows[i] = which == WITH_NEXT ? j + 1 : j;
        columns[i] = which == WITH_THETA ? 0 : j;
    }
}

static void add_gradient(double *gradient, const jet *length, curve w, size_t j)
{
    gradient[0] += w.first * length->value + w.value * length->first[THETA];
    gradient[j] += w.value * length->first[END];
    if (j > 1)
        gradient[j - 1] += w.value * length->first[START];
}

static void add_hessian(double *hessian, const jet *length, curve w, size_t j)
{
    const double *first = length->first, (*second)[LOCALS] = length->second;
    hessian[0] += 2 * w.first * first[THETA] + w.value * second[THETA][THETA];
    hessian[entry(j, WITH_THETA)] += w.first * first[END] + w.value * second[END][THETA];
    hessian[entry(j, WITH_ITSELF)] += w.value * second[END][END];
    if (j == 1)
        return;
    hessian[entry(j - 1, WITH_THETA)] += w.first * first[START] + w.value * second[START][THETA];
    hessian[entry(j - 1, WITH_ITSELF)] += w.value * second[START][START];
    hessian[entry(j - 1, WITH_NEXT)] += w.value * second[END][START];
}

void nlp_differentiate(double *gradient, double *hessian, const nlp *program, nlp_blend blend,
                       const double *x)
{
    const frame at = frame_at(program, x[0]);
    const curve head = head_cost(program, blend, x[0]);
    if (gradient != NULL) {
        memset(gradient, 0, (program->k + 1) * sizeof *gradient);
        gradient[0] = head.first;
    }
    if (hessian != NULL) {
        memset(hessian, 0, nlp_hessian_size(program) * sizeof *hessian);
        hessian[0] = head.second;
    }
    for (size_t j = 1; j <= program->k; j++) {
        const jet length = segment_length(&at, x, j);
        const curve w = segment_weight(program, blend, x[0], j);
        if (gradient != NULL)
            add_gradient(gradient, &length, w, j);
        if (hessian != NULL)
            add_hessian(hessian, &length, w, j);
    }
}
