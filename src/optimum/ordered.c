#include "src/optimum/ordered.h"

#include "certify/core/memory.h"
#include "src/optimum/prove.h"

const char ordered_scope[] =
    "Over ordered paths, not over all curves: straight from the origin to (1, tan theta), with "
    "0 <= theta <= arc/2 and theta < pi/2, then any curve whose first-inspection time is "
    "non-decreasing on the angles (2*theta, arc). For one agent on this arc; a team may do better.";

bool ordered_optimum(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                     long digits, sl_error *error)
{
    sl_problem problem;
    optimum_proof proof;
    sl_problem_init(&problem);
    sl_angle_set(&problem.arc, arc);
    mpq_set(problem.lambda, lambda);
    problem.digits = digits;
    optimum_proof_init(&proof);
    const bool ok =
        optimum_prove(&proof, &problem, NULL, error) &&
        (proof.certificate.verdict == SL_PROVED ||
         sl_fail(error, 0, "the best ordered cost was not enclosed to %ld digits", digits));
    if (ok)
        sl_enclosure_set(value, sl_certificate_quantity(&proof.certificate, "value"));
    if (text != NULL)
        *text = ok ? sl_copy_text(proof.text.data, proof.text.size) : NULL;
    optimum_proof_clear(&proof);
    sl_problem_clear(&problem);
    return ok;
}
