/* Every subcommand. Each is defined beside the code that it drives. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "src/cli/command.h"

extern const cli_command solve_command, certify_command, optimum_command, audit_command,
    eval_command, import_command, sweep_command, plot_command;

#endif
