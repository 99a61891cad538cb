/* A subcommand: its options, its help, and what it runs. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

/* The exit codes. */
typedef enum { STATUS_PROVED, STATUS_REFUTED, STATUS_ERROR, STATUS_UNDECIDED } exit_status;

typedef struct {
    const char *name;     /* the long name without dashes; NULL ends a table */
    char letter;          /* the short name, or 0 */
    const char *argument; /* its name in the help, or NULL for a switch */
    const char *help;     /* one line of at most 52 characters */
} cli_option;

enum { CLI_MAX_OPTIONS = 24 };

typedef struct cli_arguments cli_arguments;

typedef struct {
    const char *name;
    const char *operands; /* as in the usage line, or "" */
    size_t least_operands, most_operands;
    const char *summary;     /* one line */
    const char *description; /* paragraphs for --help, ending in a newline */
    const char *example;     /* command lines, each indented by two spaces and ended */
    const cli_option *options;
    exit_status (*run)(const cli_arguments *arguments);
} cli_command;

struct cli_arguments {
    const cli_command *command;
    const char *values[CLI_MAX_OPTIONS];
    char *const *operands;
    size_t operand_count;
};

/* Parses argv, where argv[0] is the command's name, and runs the command or prints its help. */
exit_status cli_run(const cli_command *command, int argc, char **argv);

/* The argument of the option with this long name; "" for a switch; NULL if it was not given. */
const char *cli_value(const cli_arguments *arguments, const char *name);

/* The more serious of two statuses: error, then refuted, then undecided, then proved. */
exit_status status_combine(exit_status a, exit_status b);

#endif
