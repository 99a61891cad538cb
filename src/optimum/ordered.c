#include "src/optimum/ordered.h"

#include "certify/core/memory.h"
#include "src/optimum/prove.h"

static exit_status prove(optimum_proof *proof, const sl_problem *problem, sl_error *error)
{
    if (!optimum_prove(proof, problem, NULL, error))
        return proof->check_failed ? STATUS_ERROR : STATUS_UNDECIDED;
    if (proof->certificate.verdict == SL_PROVED)
        return STATUS_PROVED;
    sl_error_set(error, 0, "the least cost was not enclosed to %ld digits", problem->digits);
    return STATUS_UNDECIDED;
}

exit_status least_cost(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                       const sl_check_options *options, sl_error *error)
{
    sl_problem problem;
    optimum_proof proof;
    sl_problem_init(&problem);
    sl_angle_set(&problem.arc, arc);
    mpq_set(problem.lambda, lambda);
    problem.digits = options->digits;
    optimum_proof_init(&proof);
    proof.engines = options->engines;
    const exit_status status = prove(&proof, &problem, error);
    if (status == STATUS_PROVED)
        sl_enclosure_set(value, sl_certificate_quantity(&proof.certificate, "value"));
    if (text != NULL)
        *text = status == STATUS_PROVED ? sl_copy_text(proof.text.data, proof.text.size) : NULL;
    optimum_proof_clear(&proof);
    sl_problem_clear(&problem);
    return status;
}
