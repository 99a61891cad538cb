#include "src/cli/command.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/hints.h"
#include "src/cli/text.h"

/* getopt_long returns FIRST_LONG + i for the long form of option i. */
enum { FIRST_LONG = 256 };

static void print_option(const cli_option *option)
{
    int width = option->letter != 0 ? printf("  -%c, ", option->letter) : printf("      ");
    width += printf("--%s %s", option->name, option->argument != NULL ? option->argument : "");
    printf("%*s%s\n", width < 27 ? 28 - width : 1, "", option->help);
}

static void print_help(const cli_command *command)
{
    printf("Usage: shoreline %s [OPTION]...%s%s\n\n%s\nOptions:\n", command->name,
           *command->operands != '\0' ? " " : "", command->operands, command->description);
    for (const cli_option *option = command->options; option->name != NULL; option++)
        print_option(option);
    print_option(&(cli_option){"help", 'h', NULL, "show this help"});
    printf("\nExample:\n%s", command->example);
}

static void describe_options(struct option *longs, char *shorts, const cli_option *options)
{
    shorts = stpcpy(shorts, ":h");
    int i = 0;
    for (; i < CLI_MAX_OPTIONS && options[i].name != NULL; i++) {
        const int has_argument = options[i].argument != NULL ? required_argument : no_argument;
        longs[i] = (struct option){options[i].name, has_argument, NULL, FIRST_LONG + i};
        if (options[i].letter != 0)
            *shorts++ = options[i].letter;
        if (options[i].letter != 0 && has_argument == required_argument)
            *shorts++ = ':';
    }
    longs[i] = (struct option){"help", no_argument, NULL, 'h'};
}

static int option_index(const cli_option *options, int code)
{
    if (code >= FIRST_LONG)
        return code - FIRST_LONG;
    int i = 0;
    while (options[i].letter != code)
        i++;
    return i;
}

/* Releases the hint, which may be NULL. */
static exit_status usage_error(const cli_command *command, const char *problem, const char *word,
                               char *hint)
{
    if (hint != NULL)
        complain("%s '%s': %s", problem, word, hint);
    else
        complain("%s '%s'; see 'shoreline %s --help'", problem, word, command->name);
    sl_free(hint);
    return STATUS_ERROR;
}

static bool takes_expression(const cli_command *command)
{
    return strcmp(command->operands, "EXPR") == 0;
}

/* The word in which getopt_long has just met an unknown letter. It moves `optind` past a word only
 * at its last letter. */
static const char *word_with_letter(char **argv, char letter)
{
    const char *previous = argv[optind - 1];
    const bool ends_previous = previous[0] == '-' && previous[1] != '-' &&
                               strchr(previous, letter) == previous + strlen(previous) - 1;
    return ends_previous || argv[optind] == NULL ? previous : argv[optind];
}

static exit_status unknown_option(const cli_command *command, char **argv)
{
    if (optopt >= FIRST_LONG || optopt == 'h')
        return usage_error(command, "no value may follow the option in", argv[optind - 1], NULL);
    const bool is_long = optopt == 0;
    const char *word = is_long ? argv[optind - 1] : word_with_letter(argv, (char)optopt);
    char *hint = !is_long && takes_expression(command)
                     ? text_format("put -- before an expression that starts with a minus sign")
                     : hint_for_option(command, word);
    return usage_error(command, is_long ? "unknown or ambiguous option" : "unknown option", word,
                       hint);
}

static exit_status unexpected_operand(const cli_command *command, const char *word)
{
    char *hint = NULL;
    if (takes_expression(command))
        hint = text_format("put the whole expression in quotes");
    else if (command->most_operands == 0 && strstr(word, ".cert") != NULL)
        hint = text_format("write a certificate with -o, or check one with 'shoreline certify'");
    else if (strchr(word, '=') != NULL || strchr(word, '.') == NULL) /* so not a file's name */
        hint = hint_for_option(command, word);
    return usage_error(command, "unexpected operand", word, hint);
}

exit_status cli_run(const cli_command *command, int argc, char **argv)
{
    struct option longs[CLI_MAX_OPTIONS + 2] = {0};
    char shorts[2 * CLI_MAX_OPTIONS + 3] = {0};
    describe_options(longs, shorts, command->options);

    cli_arguments arguments = {.command = command};
    for (int code; (code = getopt_long(argc, argv, shorts, longs, NULL)) != -1;) {
        if (code == 'h') {
            print_help(command);
            return STATUS_PROVED;
        }
        if (code == ':')
            return usage_error(command, "a value must follow", argv[optind - 1], NULL);
        if (code == '?')
            return unknown_option(command, argv);
        const int i = option_index(command->options, code);
        arguments.values[i] = command->options[i].argument != NULL ? optarg : "";
    }
    arguments.operands = argv + optind;
    arguments.operand_count = (size_t)(argc - optind);
    if (arguments.operand_count < command->least_operands)
        return usage_error(command, "missing operand", command->operands, NULL);
    if (arguments.operand_count > command->most_operands)
        return unexpected_operand(command, arguments.operands[command->most_operands]);
    return command->run(&arguments);
}

const char *cli_value(const cli_arguments *arguments, const char *name)
{
    const cli_option *options = arguments->command->options;
    for (size_t i = 0; options[i].name != NULL; i++)
        if (strcmp(options[i].name, name) == 0)
            return arguments->values[i];
    return NULL;
}

exit_status status_combine(exit_status a, exit_status b)
{
    static const int gravity[] = {
        [STATUS_PROVED] = 0, [STATUS_UNDECIDED] = 1, [STATUS_REFUTED] = 2, [STATUS_ERROR] = 3};
    return gravity[a] >= gravity[b] ? a : b;
}
