/* The unseen arcs of a rejected EPS path. They explain a refutation, and decide nothing. */
#include "certify/engine_mpfi/eps.h"

/* Lowers `frontier` to the least angle that is seen by wrapping past 0. False if a t_j < 0. */
static bool apply_wraps(mpfi_ptr frontier, mpfi_ptr scratch, sl_eps *eps)
{
    for (size_t j = 1; j <= eps->path->count; j++) {
        sl_eps_arc_start(scratch, eps, j);
        if (mpz_sgn(eps->numerator) < 0)
            return false;
        mpfi_add(scratch, scratch, eps->plane.pi);
        mpfi_add(scratch, scratch, eps->plane.pi);
        sl_iv_min(frontier, frontier, scratch);
    }
    return true;
}

static void reverse_gaps(sl_findings *findings)
{
    const size_t count = sl_findings_listed_gaps(findings);
    for (size_t i = 0; i < count / 2; i++) {
        const sl_gap gap = findings->gaps[i];
        findings->gaps[i] = findings->gaps[count - 1 - i];
        findings->gaps[count - 1 - i] = gap;
    }
}

/* From the last vertex to the first. All that the later ones see starts at `frontier`. */
static void sweep_back(sl_findings *findings, mpfi_ptr frontier, sl_eps *eps)
{
    mpfi_t angle, width, total;
    sl_iv_inits(eps->plane.prec, angle, width, total, NULL);
    for (size_t j = eps->path->count + 1; j-- > 0;) {
        sl_eps_angle(angle, eps, j);
        mpfi_sub(width, frontier, angle);
        sl_iv_max(width, width, eps->plane.zero);
        mpfi_add(total, total, width);
        sl_gap *gap = sl_iv_is_positive(width) ? sl_findings_add_gap(findings) : NULL;
        if (gap != NULL) {
            sl_iv_export(&gap->from, angle);
            sl_iv_export(&gap->to, frontier);
        }
        if (j > 0) {
            sl_eps_arc_start(angle, eps, j);
            sl_iv_min(frontier, frontier, angle);
        }
    }
    reverse_gaps(findings);
    if (findings->gap_count > 0 || eps->path->count == 0)
        sl_iv_export(&findings->unseen, total);
    sl_iv_clears(angle, width, total, NULL);
}

void sl_eps_list_gaps(sl_findings *findings, sl_eps *eps)
{
    mpfi_t frontier, scratch;
    sl_iv_inits(eps->plane.prec, frontier, scratch, NULL);
    mpfi_set(frontier, eps->arc);
    if (eps->path->count <= SL_MAX_GAPS && apply_wraps(frontier, scratch, eps))
        sweep_back(findings, frontier, eps);
    sl_iv_clears(frontier, scratch, NULL);
}
