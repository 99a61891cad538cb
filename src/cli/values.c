#include "src/cli/values.h"

#include <string.h>
#include <strings.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/hints.h"
#include "src/cli/progress.h"
#include "src/sweep/pool.h"

enum { MOST_AGENTS = 1000000000, MOST_JOBS = 1024 };

/* The first whole numbers past pi/2 and 2*pi. No theta, and no other angle, is so large. */
enum { PAST_RIGHT_ANGLE = 2, PAST_FULL_TURN = 7 };

static bool reject(const cli_arguments *arguments, const char *name, const sl_error *error)
{
    const cli_option *option = arguments->command->options;
    while (strcmp(option->name, name) != 0)
        option++;
    if (option->letter != 0)
        complain("-%c (--%s): %s", option->letter, name, error->message);
    else
        complain("--%s: %s", name, error->message);
    return false;
}

/* Releases the hint, which may be NULL. */
static void add_hint(sl_error *error, char *hint)
{
    const size_t used = strlen(error->message);
    if (hint != NULL)
        snprintf(error->message + used, sizeof error->message - used, "; %s", hint);
    sl_free(hint);
}

bool cli_integer(long *value, const cli_arguments *arguments, const char *name, long least,
                 long most)
{
    const char *text = cli_value(arguments, name);
    if (text == NULL)
        return true;
    sl_error error;
    mpq_t exact; /* so that 1e6 is a count too */
    mpq_init(exact);
    const bool ok = sl_rational_parse(exact, text, &error) &&
                    mpz_cmp_ui(mpq_denref(exact), 1) == 0 && mpq_cmp_si(exact, least, 1) >= 0 &&
                    mpq_cmp_si(exact, most, 1) <= 0;
    if (ok)
        *value = mpz_get_si(mpq_numref(exact));
    else
        sl_error_set(&error, 0, "expected a whole number from %ld to the limit of %ld, not '%.40s'",
                     least, most, text);
    mpq_clear(exact);
    return ok || reject(arguments, name, &error);
}

bool cli_rational(mpq_t value, const cli_arguments *arguments, const char *name)
{
    const char *text = cli_value(arguments, name);
    sl_error error;
    return text == NULL || sl_rational_parse(value, text, &error) ||
           reject(arguments, name, &error);
}

static bool read_angle(sl_angle *value, const cli_arguments *arguments, const char *name)
{
    const char *text = cli_value(arguments, name);
    sl_error error;
    if (text == NULL || sl_angle_parse(value, text, &error))
        return true;
    add_hint(&error, hint_for_degree_sign(text));
    return reject(arguments, name, &error);
}

/* The caller judges the range, and may have a verdict to give, so this only warns of degrees. */
bool cli_angle(sl_angle *value, const cli_arguments *arguments, const char *name)
{
    if (!read_angle(value, arguments, name))
        return false;
    const bool is_theta = strcmp(name, "theta") == 0;
    char *hint = hint_for_degrees(value, is_theta ? PAST_RIGHT_ANGLE : PAST_FULL_TURN);
    if (hint != NULL && cli_value(arguments, name) != NULL)
        complain("--%s: angles are in radians; %s", name, hint);
    sl_free(hint);
    return true;
}

bool cli_choice(int *index, const cli_arguments *arguments, const char *name,
                const char *const *choices)
{
    const char *text = cli_value(arguments, name);
    if (text == NULL)
        return true;
    sl_error error;
    sl_error_set(&error, 0, "'%.40s' is not one of", text);
    for (int i = 0; choices[i] != NULL; i++) {
        if (strcasecmp(text, choices[i]) == 0) {
            *index = i;
            return true;
        }
        const size_t used = strlen(error.message);
        snprintf(error.message + used, sizeof error.message - used, "%s %s", i > 0 ? "," : "",
                 choices[i]);
    }
    return reject(arguments, name, &error);
}

bool cli_arc(sl_angle *arc, const cli_arguments *arguments)
{
    if (cli_value(arguments, "arc") != NULL && cli_value(arguments, "agents") != NULL) {
        complain("give --arc or --agents, not both");
        return false;
    }
    long agents = 1;
    if (!cli_integer(&agents, arguments, "agents", 1, MOST_AGENTS))
        return false;
    mpq_set_ui(arc->offset, 0, 1);
    mpq_set_ui(arc->pis, 2, (unsigned long)agents);
    mpq_canonicalize(arc->pis);
    if (!read_angle(arc, arguments, "arc"))
        return false;
    sl_error error;
    if (sl_arc_check(arc, &error))
        return true;
    add_hint(&error, hint_for_degrees(arc, PAST_FULL_TURN));
    return reject(arguments, "arc", &error);
}

bool cli_lambda(mpq_t lambda, const cli_arguments *arguments)
{
    mpq_set_ui(lambda, 0, 1);
    if (!cli_rational(lambda, arguments, "lambda"))
        return false;
    return (mpq_sgn(lambda) >= 0 && mpq_cmp_ui(lambda, 1, 1) <= 0) ||
           reject(arguments, "lambda", &(sl_error){.message = "lambda must be from 0 to 1"});
}

bool cli_jobs(long *jobs, const cli_arguments *arguments)
{
    *jobs = pool_default_jobs();
    return cli_integer(jobs, arguments, "jobs", 1, MOST_JOBS);
}

bool cli_check_options(sl_check_options *options, const cli_arguments *arguments)
{
    static const char *const engine_names[] = {
        [SL_ENGINES_BOTH] = "both", [SL_ENGINES_ARB] = "arb", [SL_ENGINES_MPFI] = "mpfi", NULL};
    int engines = SL_ENGINES_BOTH;
    long digits = CLI_DEFAULT_DIGITS;
    const bool ok = cli_integer(&digits, arguments, "digits", 0, SL_MAX_DIGITS) &&
                    cli_choice(&engines, arguments, "engine", engine_names);
    *options = (sl_check_options){.digits = digits,
                                  .engines = (sl_engines)engines,
                                  .monitor = progress_monitor(),
                                  .digits_required = cli_value(arguments, "digits") != NULL};
    return ok;
}
