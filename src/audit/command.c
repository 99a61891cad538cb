#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"

static exit_status run(const cli_arguments *arguments)
{
    complain("%s is not built yet", arguments->command->name);
    return STATUS_ERROR;
}

const cli_command audit_command = {"audit", "", 0, 0, "", "", "", (const cli_option[]){{0}}, run};
