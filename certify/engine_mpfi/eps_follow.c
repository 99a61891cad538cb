/* One pass along an EPS path. After vertex j, the angles still unseen are (phi_j, limit). */
#include "certify/engine_mpfi/eps.h"
#include "certify/engine_mpfi/walk.h"

/* Each rotation widens the normal a little, so it is computed afresh this often. */
enum { STEPS_PER_SEED = 64 };

typedef struct {
    sl_eps *eps;
    sl_walk walk;
    sl_vector turn, previous, normal; /* e(d), e(phi_{j-1}) and e(phi_j) */
    sl_vector vertex, cut;
    mpfi_t limit; /* c, or the least angle seen by wrapping past 0 */
    sl_vector limit_point;
    bool wrapped, has_worst;
    mpfi_t worst, secant, arrivals; /* the last is the sum of the times at vertices 1 to j */
    mpfi_t from, to, value;
} follower;

static void follower_init(follower *f, sl_eps *eps)
{
    const mpfr_prec_t prec = eps->plane.prec;
    *f = (follower){.eps = eps};
    sl_walk_init(&f->walk, prec);
    sl_iv_inits(prec, f->turn.x, f->turn.y, f->previous.x, f->previous.y, f->normal.x, f->normal.y,
                f->vertex.x, f->vertex.y, f->cut.x, f->cut.y, f->limit, f->limit_point.x,
                f->limit_point.y, f->worst, f->secant, f->arrivals, f->from, f->to, f->value, NULL);
    sl_vector_set_exact_direction(&f->turn, &eps->exact_step);
    sl_vector_set_exact_direction(&f->normal, &eps->exact_start);
    sl_vector_set_exact_direction(&f->limit_point, &eps->path->arc);
    mpfi_set(f->limit, eps->arc);
}

static void follower_clear(follower *f)
{
    sl_walk_clear(&f->walk);
    sl_iv_clears(f->turn.x, f->turn.y, f->previous.x, f->previous.y, f->normal.x, f->normal.y,
                 f->vertex.x, f->vertex.y, f->cut.x, f->cut.y, f->limit, f->limit_point.x,
                 f->limit_point.y, f->worst, f->secant, f->arrivals, f->from, f->to, f->value,
                 NULL);
}

/* To (1, tan theta), which sees [0, 2*theta]. */
static void leave_origin(follower *f)
{
    const sl_plane *plane = &f->eps->plane;
    sl_vector_set_exact_direction(&f->cut, &f->eps->path->theta);
    sl_iv_divide(f->secant, plane->one, f->cut.x);
    mpfi_set(f->vertex.x, plane->one);
    mpfi_mul(f->vertex.y, f->cut.y, f->secant);
    sl_walk_to(&f->walk, &f->vertex, f->secant);
    mpfi_set(f->previous.x, plane->one);
    sl_walk_add_arc(&f->walk, &f->previous, &f->normal, f->eps->start);
}

static void go_to_vertex(follower *f, size_t j)
{
    sl_eps *eps = f->eps;
    sl_vector_swap(&f->previous, &f->normal);
    if (j % STEPS_PER_SEED == 0) {
        sl_eps_angle(f->value, eps, j);
        sl_vector_set_direction(&f->normal, f->value);
    } else {
        sl_plane_rotate(&f->normal, &f->previous, &f->turn, &eps->plane);
    }
    sl_eps_read(eps, j);
    mpfi_mul(f->value, eps->t, f->normal.y);
    mpfi_add(f->vertex.x, f->normal.x, f->value);
    mpfi_mul(f->value, eps->t, f->normal.x);
    mpfi_sub(f->vertex.y, f->normal.y, f->value);
    sl_walk_to(&f->walk, &f->vertex, NULL);
    mpfi_add(f->arrivals, f->arrivals, f->walk.arrival);
}

/* The vertex lies on the tangent at phi_j. If it sees phi_{j-1} too, it sees all between. */
static bool sees_sector(follower *f)
{
    sl_plane_dot(f->value, &f->vertex, &f->previous, &f->eps->plane);
    return sl_iv_at_most(f->eps->plane.one, f->value) || sl_eps_is_tie(f->eps);
}

/* Adds what vertex j is the first to see by wrapping past angle 0, and lowers the limit. */
static void add_wrapped_arc(follower *f, size_t j)
{
    sl_plane *plane = &f->eps->plane;
    sl_plane_dot(f->value, &f->vertex, &f->limit_point, plane);
    if (sl_iv_at_most(f->value, plane->one))
        return;
    sl_eps_arc_start(f->from, f->eps, j);
    mpfi_mul_2ui(f->value, plane->pi, 1);
    mpfi_add(f->from, f->from, f->value);
    if (sl_iv_at_most(f->limit, f->from))
        return;
    sl_iv_min(f->from, f->from, f->limit);
    sl_vector_set_direction(&f->cut, f->from);
    mpfi_sub(f->value, f->limit, f->from);
    sl_walk_add_arc(&f->walk, &f->cut, &f->limit_point, f->value);
    mpfi_swap(f->limit, f->from);
    sl_vector_swap(&f->limit_point, &f->cut);
    f->wrapped = true;
}

/* For a sector (from, to] that may hold the limit: the worst cost is the time there, if it does. */
static void add_cut_sector(follower *f)
{
    sl_iv_min(f->to, f->to, f->limit);
    sl_iv_max(f->to, f->to, f->from);
    sl_vector_set_direction(&f->cut, f->to);
    mpfi_sub(f->value, f->to, f->from);
    sl_walk_add_arc(&f->walk, &f->previous, &f->cut, f->value);
    sl_walk_time_at(f->value, &f->walk, &f->cut);
    sl_iv_hull(f->worst, f->has_worst ? f->worst : f->value, f->value);
    f->has_worst = true;
}

static void add_new_arcs(follower *f, size_t j)
{
    if (f->wrapped) {
        sl_eps_angle(f->from, f->eps, j - 1);
        if (sl_iv_at_most(f->limit, f->from))
            return;
    }
    add_wrapped_arc(f, j);
    if (f->wrapped)
        sl_eps_angle(f->to, f->eps, j);
    if (!f->wrapped || sl_iv_less(f->to, f->limit)) {
        sl_walk_add_arc(&f->walk, &f->previous, &f->normal, f->eps->step);
    } else {
        sl_eps_angle(f->from, f->eps, j - 1);
        add_cut_sector(f);
    }
}

/* (first integral + d*(sec theta + the sum of the times at vertices 1 to k))/c. */
static void export_paper_bound(sl_findings *findings, follower *f, mpfi_srcptr first_integral)
{
    mpfi_add(f->value, f->arrivals, f->secant);
    mpfi_mul(f->value, f->value, f->eps->step);
    mpfi_add(f->value, f->value, first_integral);
    sl_iv_divide(f->value, f->value, f->eps->arc);
    sl_iv_export(&findings->quantity[SL_PAPER_BOUND], f->value);
}

/* A theta without pi is given as written, so that claims on it are decided exactly. */
static void export_theta(sl_enclosure *out, follower *f)
{
    const sl_angle *theta = &f->eps->path->theta;
    sl_iv_set_angle(f->value, theta);
    sl_iv_export(out, f->value);
    if (mpq_sgn(theta->pis) == 0) {
        mpq_set(out->lo, theta->offset);
        mpq_set(out->hi, theta->offset);
    }
}

sl_verdict sl_eps_follow(sl_findings *findings, sl_eps *eps, const sl_monitor *monitor)
{
    const size_t k = eps->path->count;
    const bool has_sectors = sl_angle_compare_pi(&eps->exact_step, 0, 1) > 0;
    follower f;
    follower_init(&f, eps);
    leave_origin(&f);
    mpfi_t first_integral;
    mpfi_init2(first_integral, eps->plane.prec);
    mpfi_set(first_integral, f.walk.integral);
    bool covered = k > 0 || !has_sectors;
    for (size_t j = 1; j <= k && covered; j++) {
        sl_monitor_step(monitor, "checking", j, k);
        go_to_vertex(&f, j);
        covered = !has_sectors || sees_sector(&f);
        if (covered && has_sectors)
            add_new_arcs(&f, j);
    }
    if (covered) {
        if (!f.has_worst)
            mpfi_set(f.worst, has_sectors ? f.walk.arrival : f.secant);
        sl_walk_export(findings, &f.walk, f.worst, eps->arc);
        export_paper_bound(findings, &f, first_integral);
        export_theta(&findings->quantity[SL_THETA], &f);
    }
    mpfi_clear(first_integral);
    follower_clear(&f);
    return covered ? SL_PROVED : SL_UNDECIDED;
}
