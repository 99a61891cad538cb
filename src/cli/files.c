#include "src/cli/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"

bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

const char *input_name(const char *path)
{
    return is_standard_stream(path) ? "<stdin>" : path;
}

FILE *input_open(const char *path, sl_error *error)
{
    FILE *stream = is_standard_stream(path) ? stdin : fopen(path, "rbe");
    if (stream == NULL)
        sl_error_set(error, 0, "cannot open: %s", strerror(errno));
    return stream;
}

void input_close(FILE *stream)
{
    if (stream != stdin)
        fclose(stream);
}

bool read_certificate_file(sl_certificate *certificate, const char *path, sl_error *error)
{
    FILE *stream = input_open(path, error);
    if (stream == NULL)
        return false;
    const bool ok = sl_certificate_read(certificate, stream, error);
    input_close(stream);
    return ok;
}

/* The functions from here on return 0 or an errno value. */

static int write_all(int descriptor, const char *data, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(descriptor, data, size);
        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0) {
            data += written;
            size -= (size_t)written;
        }
    }
    return 0;
}

static int close_after(int descriptor, int failure)
{
    return close(descriptor) != 0 && failure == 0 ? errno : failure;
}

static int write_in_place(const char *path, const void *data, size_t size)
{
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, data, size));
}

/* Creates a hidden file in the folder of `path`, so that a rename can replace `path`. */
static int create_beside(int *descriptor, char **name, const char *path)
{
    static atomic_uint serial;
    const char *slash = strrchr(path, '/');
    const int folder_length = slash != NULL ? (int)(slash - path) + 1 : 0;
    int failure;
    do {
        sl_free(*name);
        *name = text_format("%.*s.shoreline-%ld-%u.tmp", folder_length, path, (long)getpid(),
                            atomic_fetch_add(&serial, 1));
        *descriptor = open(*name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        failure = *descriptor < 0 ? errno : 0;
    } while (failure == EEXIST);
    return failure;
}

static int replace(const char *path, const struct stat *old, const void *data, size_t size)
{
    int descriptor;
    char *temporary = NULL;
    int failure = create_beside(&descriptor, &temporary, path);
    if (failure == 0) {
        if (old != NULL) /* some file systems have no modes, which is no reason to fail */
            (void)fchmod(descriptor, old->st_mode & 0777);
        failure = write_all(descriptor, data, size);
        if (failure == 0 && fsync(descriptor) != 0)
            failure = errno;
        failure = close_after(descriptor, failure);
        if (failure == 0 && rename(temporary, path) != 0)
            failure = errno;
        if (failure != 0)
            unlink(temporary);
    }
    sl_free(temporary);
    return failure;
}

/* Ctrl-C waits until the temporary file is renamed or removed. A symbolic link stays one. */
static int replace_uninterrupted(const char *path, const struct stat *old, const void *data,
                                 size_t size)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    char *target = realpath(path, NULL);
    const int failure = replace(target != NULL ? target : path, old, data, size);
    free(target);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return failure;
}

bool write_file(const char *path, const void *data, size_t size, sl_error *error)
{
    struct stat old;
    int failure;
    if (is_standard_stream(path))
        failure = fflush(stdout) != 0 ? errno : write_all(STDOUT_FILENO, data, size);
    else if (stat(path, &old) != 0)
        failure = replace_uninterrupted(path, NULL, data, size);
    else if (!S_ISREG(old.st_mode))
        failure = write_in_place(path, data, size);
    else if (access(path, W_OK) != 0)
        failure = errno;
    else
        failure = replace_uninterrupted(path, &old, data, size);
    return failure == 0 || sl_fail(error, 0, "cannot write: %s", strerror(failure));
}
