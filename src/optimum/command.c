/* shoreline optimum */
#include "certify/core/limits.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/progress.h"
#include "src/cli/values.h"
#include "src/coq_dual/write.h"
#include "src/optimum/describe.h"
#include "src/optimum/prove.h"

static bool read_nlp_options(sl_problem *problem, const cli_arguments *arguments)
{
    long k = 0;
    sl_error error;
    mpq_set_ui(problem->epsilon, 1, 1000);
    if (!cli_integer(&k, arguments, "segments", SL_LEAST_NLP_SEGMENTS, SL_MAX_NLP_SEGMENTS) ||
        !cli_rational(problem->epsilon, arguments, "epsilon") ||
        !cli_integer(&problem->digits, arguments, "digits", 0, SL_MAX_NLP_DIGITS))
        return false;
    problem->kind = SL_PROBLEM_NLP;
    problem->k = (size_t)k;
    if (sl_epsilon_check(problem->epsilon, &error))
        return true;
    complain("--epsilon: %s", error.message);
    return false;
}

static bool read_problem(sl_problem *problem, const cli_arguments *arguments)
{
    problem->digits = CLI_DEFAULT_DIGITS;
    if (!cli_arc(&problem->arc, arguments) || !cli_lambda(problem->lambda, arguments))
        return false;
    if (cli_value(arguments, "segments") != NULL)
        return read_nlp_options(problem, arguments);
    if (cli_value(arguments, "epsilon") == NULL)
        return cli_integer(&problem->digits, arguments, "digits", 0, SL_MAX_DIGITS);
    complain("--epsilon belongs to the NLP, and needs -k");
    return false;
}

/* Refuses at once what the checker would refuse only after the search. */
static bool read_engines(sl_engines *engines, const sl_problem *problem,
                         const cli_arguments *arguments)
{
    sl_check_options options;
    if (!cli_check_options(&options, arguments))
        return false;
    *engines = options.engines;
    if (problem->kind != SL_PROBLEM_NLP || *engines != SL_ENGINES_MPFI)
        return true;
    complain("--engine: the NLP is checked by the Arb engine alone");
    return false;
}

static void save(report *out, optimum_proof *proof, const char *file)
{
    sl_error error;
    if (proof->certificate.verdict != SL_PROVED)
        complain("%s was not written, as the digits were not reached; ask for fewer", file);
    else if (!optimum_add_claims(proof, progress_monitor(), &error) ||
             !write_file(file, proof->text.data, proof->text.size, &error))
        report_error(out, file, &error);
}

static exit_status prove_and_report(report *out, const sl_problem *problem, sl_engines engines,
                                    const char *file)
{
    optimum_proof proof;
    sl_error error;
    optimum_proof_init(&proof);
    proof.engines = engines;
    if (optimum_prove(&proof, problem, progress_monitor(), &error)) {
        const sl_certificate *certificate = &proof.certificate;
        report_entry entry;
        entry_init(&entry);
        describe_optimum(&entry, &certificate->optimum, &certificate->optimum_result,
                         problem->digits);
        report_emit(out, &entry, "optimum", certificate->verdict,
                    report_status(certificate->verdict));
        if (file != NULL)
            save(out, &proof, file);
    } else {
        error.line = 0; /* of a text that the user never saw */
        report_error(out, "optimum", &error);
    }
    progress_erase();
    optimum_proof_clear(&proof);
    return report_close(out);
}

static exit_status run(const cli_arguments *arguments)
{
    sl_problem problem;
    sl_engines engines;
    report out;
    sl_problem_init(&problem);
    const exit_status status =
        read_problem(&problem, arguments) && read_engines(&engines, &problem, arguments) &&
                save_coq_dual(&problem, cli_value(arguments, "coq")) && report_open(&out, arguments)
            ? prove_and_report(&out, &problem, engines, cli_value(arguments, "output"))
            : STATUS_ERROR;
    sl_problem_clear(&problem);
    return status;
}

const cli_command optimum_command = {
    .name = "optimum",
    .operands = "",
    .summary = "enclose the best possible cost, over all curves",
    .description =
        "Encloses the least lambda*worst + (1 - lambda)*average of any curve that sees\n"
        "the arc. On an arc of 2*pi/N, that is also the least cost of any team of N\n"
        "agents that sees the circle. The best path starts straight to (1, tan theta).\n"
        "Its clearance is its least distance from the disk after that, to four decimals\n"
        "or so.\n"
        "\n"
        "With -k, encloses the global minimum of the paper's nonlinear program (NLP) over\n"
        "all t and all theta up to min((1 - epsilon)*arc/2, pi/2 - epsilon). Arb alone\n"
        "checks this.\n"
        "\n"
        "D is at most 1000, or 10000 for the closed forms, at lambda = 1 or on an arc up\n"
        "to 2*pi/3. `shoreline certify` replays the certificate without a search, to the\n"
        "digits that it was written for.\n",
    .example = "  shoreline optimum --agents 2 --digits 100 -o best.cert\n"
               "  shoreline optimum -k 2000 --lambda 1/2\n",
    .options =
        (const cli_option[]){CLI_OPTION_ARC,
                             CLI_OPTION_AGENTS,
                             CLI_OPTION_LAMBDA,
                             {"segments", 'k', "K", "solve the NLP with K steps, 5 to 100000"},
                             {"epsilon", 0, "E", "the NLP's margin, in [1e-30, 1) (default 0.001)"},
                             {"coq", 0, "FILE", "write the data of the lower bounds in Coq"},
                             CLI_OPTION_DIGITS,
                             CLI_OPTION_ENGINE,
                             CLI_OPTION_FORMAT,
                             CLI_OPTION_OUTPUT,
                             {0}},
    .run = run,
};
