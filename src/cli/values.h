/* Options as typed values. Each function leaves the caller's default in place when its option is
 * absent, and complains on stderr and returns false when the value is bad. */
#ifndef CLI_VALUES_H
#define CLI_VALUES_H

#include "certify/path/check.h"
#include "src/cli/command.h"

/* Rows for option tables. `-k` has the long name `segments`, and `-o` has `output`. */
// clang-format off
#define CLI_OPTION_ARC {"arc", 0, "A", "the arc to see, in (0, 2*pi] (default 2*pi)"}
#define CLI_OPTION_AGENTS {"agents", 0, "N", "N agents: an arc of 2*pi/N each"}
#define CLI_OPTION_LAMBDA {"lambda", 0, "L", "weight of the worst cost, in [0, 1] (default 0)"}
#define CLI_OPTION_DIGITS {"digits", 0, "D", "enclose to a width of 10^-D (default 20)"}
#define CLI_OPTION_ENGINE {"engine", 0, "NAME", "both (default), arb or mpfi"}
#define CLI_OPTION_FORMAT {"format", 0, "NAME", "text (default), json or tap"}
#define CLI_OPTION_OUTPUT {"output", 'o', "FILE", "write the certificate to FILE"}
// clang-format on

enum { CLI_DEFAULT_DIGITS = 20 };

bool cli_integer(long *value, const cli_arguments *arguments, const char *name, long least,
                 long most);
bool cli_rational(mpq_t value, const cli_arguments *arguments, const char *name);
bool cli_angle(sl_angle *value, const cli_arguments *arguments, const char *name);

/* The index of the value among `choices`, which NULL ends. */
bool cli_choice(int *index, const cli_arguments *arguments, const char *name,
                const char *const *choices);

/* These four set their own defaults. */

/* --arc or --agents; 2*pi if neither is given. */
bool cli_arc(sl_angle *arc, const cli_arguments *arguments);

/* --lambda; 0 if it is not given. */
bool cli_lambda(mpq_t lambda, const cli_arguments *arguments);

/* --jobs; one for each core if it is not given. */
bool cli_jobs(long *jobs, const cli_arguments *arguments);

/* --digits and --engine, with progress on a terminal. */
bool cli_check_options(sl_check_options *options, const cli_arguments *arguments);

#endif
