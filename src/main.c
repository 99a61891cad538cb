/* The program's entry: picks the subcommand, and sees that no failed write passes for success. */
#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/hints.h"
#include "src/cli/progress.h"

#include <jansson.h>
#include <mpfi.h>

static const cli_command *const commands[] = {&solve_command, &certify_command, &optimum_command,
                                              &audit_command, &eval_command,    &import_command,
                                              &sweep_command, &plot_command,    NULL};

static void print_help(FILE *stream)
{
    fputs("Usage: shoreline COMMAND [OPTION]... [OPERAND]...\n\n"
          "Finds search paths for Bellman's shoreline problem and proves what they cost.\n\n"
          "Commands:\n",
          stream);
    for (size_t i = 0; commands[i] != NULL; i++)
        fprintf(stream, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    fputs("\nExamples:\n", stream);
    for (size_t i = 0; commands[i] != NULL; i++)
        fprintf(stream, "%.*s\n", (int)strcspn(commands[i]->example, "\n"), commands[i]->example);
    fputs("\nExit status: 0 proved, 1 refuted, 2 bad usage or input, 3 undecided.\n"
          "See 'shoreline COMMAND --help', 'shoreline --version' and 'man shoreline'.\n",
          stream);
}

static void print_version(void)
{
    printf("shoreline %s\nGMP %s\nMPFR %s\nMPFI %s\nFLINT %s\n", PACKAGE_VERSION, gmp_version,
           mpfr_get_version(), mpfi_get_version(), flint_version);
#if __FLINT_VERSION >= 3
    puts("Arb and Calcium inside FLINT");
#else
    printf("Arb %s\n", arb_version);
#endif
#ifdef HAVE_IPOPT
    puts("Ipopt " SL_IPOPT_VERSION);
#else
    puts("Ipopt: built without");
#endif
    puts("Jansson " JANSSON_VERSION);
}

static void *checked(void *memory)
{
    if (memory == NULL)
        out_of_memory();
    return memory;
}

static void *allocate(size_t size)
{
    return checked(malloc(size > 0 ? size : 1));
}

static void *allocate_zeroed(size_t count, size_t size)
{
    return count > 0 && size > 0 ? checked(calloc(count, size)) : allocate(1);
}

static void *reallocate(void *memory, size_t size)
{
    return checked(realloc(memory, size > 0 ? size : 1));
}

static void *reallocate_sized(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

/* Left alone, each of these would end the program by a signal, without a message. */
static void make_failures_reportable(void)
{
    mp_set_memory_functions(allocate, reallocate_sized, NULL);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, free);
    json_set_alloc_funcs(allocate, free);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

/* If SIGCHLD is inherited as ignored, the system discards each child's exit status. */
static void make_children_waitable(void)
{
    signal(SIGCHLD, SIG_DFL);
}

/* A closed standard stream would give its number to the next file or pipe that is opened, which
 * would then receive the report. /dev/null, opened the wrong way round, still fails on use. */
static void occupy_closed_streams(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            (void)open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

static const cli_command *find_command(const char *name)
{
    for (size_t i = 0; commands[i] != NULL; i++)
        if (strcmp(name, commands[i]->name) == 0)
            return commands[i];
    char *hint = hint_for_command(commands, name);
    if (hint != NULL)
        complain("unknown command '%s': %s", name, hint);
    else
        complain("unknown command '%s'; see 'shoreline --help'", name);
    sl_free(hint);
    return NULL;
}

static exit_status dispatch(int argc, char **argv)
{
    if (argc < 2) {
        print_help(stderr);
        return STATUS_ERROR;
    }
    if (strcmp(argv[1], "--version") == 0 || strcmp(argv[1], "-V") == 0) {
        print_version();
        return STATUS_PROVED;
    }
    const bool wants_help = strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 ||
                            strcmp(argv[1], "help") == 0;
    if (wants_help && argc == 2) {
        print_help(stdout);
        return STATUS_PROVED;
    }
    const cli_command *command = find_command(argv[wants_help ? 2 : 1]);
    if (command == NULL)
        return STATUS_ERROR;
    return wants_help ? cli_run(command, 2, (char *[]){argv[2], "--help", NULL})
                      : cli_run(command, argc - 1, argv + 1);
}

int main(int argc, char **argv)
{
    occupy_closed_streams();
    make_failures_reportable();
    make_children_waitable();
    exit_status status = dispatch(argc, argv);
    progress_erase();
    flint_cleanup();
    const bool failed_before = ferror(stdout) != 0;
    errno = 0;
    if (fclose(stdout) != 0 || failed_before) {
        complain("cannot write to standard output%s%s", errno != 0 ? ": " : "",
                 errno != 0 ? strerror(errno) : "");
        status = STATUS_ERROR;
    }
    return (int)status;
}
