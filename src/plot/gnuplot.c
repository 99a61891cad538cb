#include "src/plot/gnuplot.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "certify/core/memory.h"

/* POSIX leaves this declaration to the program; only some C libraries have it in a header. */
extern char **environ; // NOLINT(readability-redundant-declaration)

/* The script and gnuplot's messages are nameless files, so only one pipe needs draining. The image
 * is that pipe, because gnuplot does not report a file that a full disk cuts short. */
typedef struct {
    FILE *script, *messages;
} side_files;

/* The functions that return an int return 0 or an errno value. */

static int spawn(pid_t *child, side_files files, int image)
{
    const int streams[] = {[STDIN_FILENO] = fileno(files.script),
                           [STDOUT_FILENO] = image,
                           [STDERR_FILENO] = fileno(files.messages)};
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure != 0)
        return failure;
    for (int i = STDIN_FILENO; i <= STDERR_FILENO && failure == 0; i++)
        failure = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    /* Without the user's own start-up file, a figure is the same for everyone. */
    char *const arguments[] = {"gnuplot", "--default-settings", NULL};
    if (failure == 0)
        failure = posix_spawnp(child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static int read_all(text_buffer *text, int descriptor)
{
    char block[BUFSIZ];
    text_append(text, "", 0);
    for (ssize_t size; (size = read(descriptor, block, sizeof block)) != 0;) {
        if (size > 0)
            text_append(text, block, (size_t)size);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

static int run(text_buffer *image, int *status, side_files files)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    pid_t child = 0;
    int failure = spawn(&child, files, ends[1]);
    close(ends[1]);
    const int unread = failure == 0 ? read_all(image, ends[0]) : 0;
    close(ends[0]);
    while (failure == 0 && waitpid(child, status, 0) < 0)
        failure = errno == EINTR ? 0 : errno;
    return failure != 0 ? failure : unread;
}

/* The cause is the last line that gnuplot wrote. */
static bool explain_failure(FILE *messages, sl_error *error)
{
    text_buffer text = {0};
    lseek(fileno(messages), 0, SEEK_SET);
    read_all(&text, fileno(messages));
    while (text.size > 0 && strchr(" \n", text.data[text.size - 1]) != NULL)
        text.data[--text.size] = '\0';
    const char *last = strrchr(text.data, '\n');
    last = last != NULL ? last + 1 : text.data;
    sl_error_set(error, 0, "gnuplot failed: %.300s",
                 *last != '\0' ? last + strspn(last, " ") : "it drew nothing");
    sl_free(text.data);
    return false;
}

static bool render_with(text_buffer *image, const text_buffer *script, side_files files,
                        sl_error *error)
{
    FILE *input = files.script;
    if (fwrite(script->data, 1, script->size, input) != script->size || fflush(input) != 0 ||
        lseek(fileno(input), 0, SEEK_SET) != 0)
        return sl_fail(error, 0, "cannot write a temporary file: %s", strerror(errno));
    int status = 0;
    const int failure = run(image, &status, files);
    if (failure == ENOENT)
        return sl_fail(error, 0,
                       "gnuplot was not found. Install it (on Debian or Ubuntu, gnuplot-nox), or "
                       "write its script with a name that ends in .gp");
    if (failure != 0)
        return sl_fail(error, 0, "cannot run gnuplot: %s", strerror(failure));
    return (status == 0 && image->size > 0) || explain_failure(files.messages, error);
}

bool gnuplot_render(text_buffer *image, const text_buffer *script, sl_error *error)
{
    const side_files files = {tmpfile(), tmpfile()};
    const bool ok = files.script != NULL && files.messages != NULL
                        ? render_with(image, script, files, error)
                        : sl_fail(error, 0, "cannot create a temporary file: %s", strerror(errno));
    if (files.script != NULL)
        fclose(files.script);
    if (files.messages != NULL)
        fclose(files.messages);
    return ok;
}
