#include "src/cli/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "certify/core/memory.h"
#include "src/cli/destination.h"
#include "src/cli/text.h"

bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

bool is_standard_output(const char *path)
{
    destination found;
    const bool is_output = destination_find(&found, path) == 0 &&
                           found.kind == DESTINATION_DESCRIPTOR &&
                           found.descriptor == STDOUT_FILENO;
    sl_free(found.path);
    return is_output;
}

bool would_replace_input(const char *output, const char *input)
{
    destination found;
    struct stat source;
    const bool is_same =
        destination_find(&found, output) == 0 && found.kind == DESTINATION_OLD_FILE &&
        (is_standard_stream(input) ? fstat(STDIN_FILENO, &source) : stat(input, &source)) == 0 &&
        source.st_dev == found.old.st_dev && source.st_ino == found.old.st_ino;
    sl_free(found.path);
    return is_same;
}

const char *input_name(const char *path)
{
    return is_standard_stream(path) ? "<stdin>" : path;
}

FILE *input_open(const char *path, sl_error *error)
{
    FILE *stream = is_standard_stream(path) ? stdin : fopen(path, "rb");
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
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
    return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, data, size));
}

/* Creates a hidden file in the folder of `path`, so that a rename can replace `path`. */
static int create_beside(int *descriptor, char **name, const char *path)
{
    static atomic_uint serial;
    int failure;
    do {
        sl_free(*name);
        *name = text_format("%.*s.shoreline-%ld-%u.tmp", folder_length(path), path, (long)getpid(),
                            atomic_fetch_add(&serial, 1));
        *descriptor = open(*name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        failure = *descriptor < 0 ? errno : 0;
    } while (failure == EEXIST);
    return failure;
}

/* As far as this user and this file system allow, which is no reason to fail. What was granted to
 * the old group does not pass to another. */
static void copy_permissions(int descriptor, const struct stat *old)
{
    const bool has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                           fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
    (void)fchmod(descriptor, old->st_mode & (has_group ? 0777 : 0707));
}

static int replace(const char *path, const struct stat *old, const void *data, size_t size)
{
    int descriptor;
    char *temporary = NULL;
    int failure = create_beside(&descriptor, &temporary, path);
    if (failure == 0) {
        if (old != NULL)
            copy_permissions(descriptor, old);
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

/* Ctrl-C waits until the temporary file is renamed or removed. */
static int replace_uninterrupted(const char *path, const struct stat *old, const void *data,
                                 size_t size)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const int failure = replace(path, old, data, size);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return failure;
}

static int write_to(const destination *to, const void *data, size_t size)
{
    switch (to->kind) {
    case DESTINATION_NEW_FILE:
        return replace_uninterrupted(to->path, NULL, data, size);
    case DESTINATION_OLD_FILE:
        return access(to->path, W_OK) != 0 ? errno
                                           : replace_uninterrupted(to->path, &to->old, data, size);
    case DESTINATION_DESCRIPTOR:
        return fflush(stdout) != 0 ? errno : write_all(to->descriptor, data, size);
    case DESTINATION_STREAM:
        return write_in_place(to->path, data, size);
    }
    return EINVAL;
}

bool write_file(const char *path, const void *data, size_t size, sl_error *error)
{
    destination to;
    int failure = destination_find(&to, path);
    if (failure == 0)
        failure = write_to(&to, data, size);
    sl_free(to.path);
    return failure == 0 || sl_fail(error, 0, "cannot write: %s", strerror(failure));
}
