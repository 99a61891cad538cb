/* Guesses at what a mistaken command line meant. Each gives a few words to end a message with, to
 * be released with sl_free, or NULL if it has no guess. */
#ifndef CLI_HINTS_H
#define CLI_HINTS_H

#include "certify/core/angle.h"
#include "src/cli/command.h"

/* `commands` ends with NULL. */
char *hint_for_command(const cli_command *const *commands, const char *word);

/* For a word such as -n, --json, -arc or k=5, which is no option of the command. */
char *hint_for_option(const cli_command *command, const char *word);

/* For an angle that is a plain number from `least` to 360. */
char *hint_for_degrees(const sl_angle *angle, unsigned long least);

/* For text such as 120deg. */
char *hint_for_degree_sign(const char *text);

#endif
