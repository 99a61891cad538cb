#include "src/plot/gnuplot.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "certify/core/memory.h"

/* gnuplot's standard streams are nameless files, so no pipe can fill and nothing is left behind. */
enum { STREAMS = 3 };

/* Returns 0 or an errno value. */
static int run(int *status, FILE *const streams[STREAMS])
{
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure != 0)
        return failure;
    for (int i = 0; i < STREAMS && failure == 0; i++)
        failure = posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    pid_t child = 0;
    /* Without the user's own start-up file, a figure is the same for everyone. */
    char *const arguments[] = {"gnuplot", "--default-settings", NULL};
    if (failure == 0)
        failure = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    while (failure == 0 && waitpid(child, status, 0) < 0)
        failure = errno == EINTR ? 0 : errno;
    return failure;
}

static bool read_back(text_buffer *text, FILE *stream)
{
    char block[BUFSIZ];
    rewind(stream);
    text_append(text, "", 0);
    for (size_t size; (size = fread(block, 1, sizeof block, stream)) > 0;)
        text_append(text, block, size);
    return !ferror(stream);
}

/* The cause is the last line that gnuplot wrote. */
static bool explain_failure(FILE *messages, sl_error *error)
{
    text_buffer text = {0};
    read_back(&text, messages);
    while (text.size > 0 && strchr(" \n", text.data[text.size - 1]) != NULL)
        text.data[--text.size] = '\0';
    const char *last = strrchr(text.data, '\n');
    last = last != NULL ? last + 1 : text.data;
    sl_error_set(error, 0, "gnuplot failed: %.300s",
                 *last != '\0' ? last + strspn(last, " ") : "it drew nothing");
    sl_free(text.data);
    return false;
}

static bool render_with(text_buffer *image, const text_buffer *script, FILE *const streams[STREAMS],
                        sl_error *error)
{
    FILE *input = streams[STDIN_FILENO];
    if (fwrite(script->data, 1, script->size, input) != script->size || fflush(input) != 0 ||
        lseek(fileno(input), 0, SEEK_SET) != 0)
        return sl_fail(error, 0, "cannot write a temporary file: %s", strerror(errno));
    int status = 0;
    const int failure = run(&status, streams);
    if (failure == ENOENT)
        return sl_fail(error, 0,
                       "gnuplot was not found. Install it (on Debian or Ubuntu, gnuplot-nox), or "
                       "write its script with a name that ends in .gp");
    if (failure != 0)
        return sl_fail(error, 0, "cannot run gnuplot: %s", strerror(failure));
    return (status == 0 && read_back(image, streams[STDOUT_FILENO]) && image->size > 0) ||
           explain_failure(streams[STDERR_FILENO], error);
}

bool gnuplot_render(text_buffer *image, const text_buffer *script, sl_error *error)
{
    FILE *streams[STREAMS];
    int opened = 0;
    while (opened < STREAMS && (streams[opened] = tmpfile()) != NULL)
        opened++;
    const bool ok = opened == STREAMS
                        ? render_with(image, script, streams, error)
                        : sl_fail(error, 0, "cannot create a temporary file: %s", strerror(errno));
    while (opened > 0)
        fclose(streams[--opened]);
    return ok;
}
