#include "src/cli/destination.h"

#include <errno.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"

enum { MOST_LINKS = 64, MOST_DESCRIPTOR_DIGITS = 9 };

int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? (int)(slash - path) + 1 : 0;
}

/* Sets the kind if the path is an entry of /dev/fd, by whatever name, or of Linux's /proc/PID/fd.
 * On Linux such an entry looks like a link to the file, but stands for the open descriptor. */
static bool names_descriptor(destination *found)
{
    const int length = folder_length(found->path);
    const char *number = found->path + length;
    const size_t digits = strspn(number, "0123456789");
    if (digits == 0 || digits > MOST_DESCRIPTOR_DIGITS || number[digits] != '\0')
        return false;
    char *given = text_format("%.*s.", length, found->path);
    char *folder = realpath(given, NULL), *own = realpath("/dev/fd", NULL);
    const bool is_own = folder != NULL && own != NULL && strcmp(folder, own) == 0;
    const bool is_descriptor = is_own || (folder != NULL && fnmatch("/proc/*/fd", folder, 0) == 0);
    if (is_descriptor) {
        found->kind = is_own ? DESTINATION_DESCRIPTOR : DESTINATION_STREAM;
        found->descriptor = (int)strtol(number, NULL, 10);
    }
    free(own);
    free(folder);
    sl_free(given);
    return is_descriptor;
}

/* False if the path is no link. realpath would not do, as it fails if the target is missing. */
static bool follow_link(char **path)
{
    char target[PATH_MAX];
    const ssize_t size = readlink(*path, target, sizeof target);
    if (size <= 0)
        return false;
    char *next = text_format("%.*s%.*s", target[0] == '/' ? 0 : folder_length(*path), *path,
                             (int)size, target);
    sl_free(*path);
    *path = next;
    return true;
}

static bool is_open_as(int descriptor, const struct stat *file)
{
    struct stat open_file;
    return fstat(descriptor, &open_file) == 0 && open_file.st_dev == file->st_dev &&
           open_file.st_ino == file->st_ino;
}

/* The kind of what stat found. */
static void classify(destination *found)
{
    if (!S_ISREG(found->old.st_mode)) {
        found->kind = DESTINATION_STREAM;
    } else if (is_open_as(STDOUT_FILENO, &found->old)) {
        found->kind = DESTINATION_DESCRIPTOR;
        found->descriptor = STDOUT_FILENO;
    } else if (is_open_as(STDERR_FILENO, &found->old)) {
        found->kind = DESTINATION_DESCRIPTOR;
        found->descriptor = STDERR_FILENO;
    } else {
        found->kind = DESTINATION_OLD_FILE;
    }
}

int destination_find(destination *found, const char *name)
{
    *found = (destination){.kind = DESTINATION_NEW_FILE, .path = text_format("%s", name)};
    if (strcmp(name, "-") == 0) {
        found->kind = DESTINATION_DESCRIPTOR;
        found->descriptor = STDOUT_FILENO;
        return 0;
    }
    /* The system goes first, so that no link is followed here that it would refuse to follow. */
    if (stat(name, &found->old) == 0)
        classify(found);
    else if (errno != ENOENT)
        return errno;
    for (int links = 0; links < MOST_LINKS; links++)
        if (names_descriptor(found) || !follow_link(&found->path))
            return 0;
    return ELOOP;
}
