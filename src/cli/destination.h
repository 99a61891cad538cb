/* What the name of an output stands for, once its symbolic links are followed. */
#ifndef CLI_DESTINATION_H
#define CLI_DESTINATION_H

#include <sys/stat.h>

typedef enum {
    DESTINATION_NEW_FILE,
    DESTINATION_OLD_FILE,
    /* Open already: "-", /dev/stdout, /dev/fd/3, or the file that stdout or stderr goes to. To
     * replace such a file would lose what it holds, and all that is written to it later. */
    DESTINATION_DESCRIPTOR,
    /* A device, a pipe, or a descriptor of another process. */
    DESTINATION_STREAM
} destination_kind;

typedef struct {
    destination_kind kind;
    char *path;      /* the end of the links; release it with sl_free, even after a failure */
    struct stat old; /* for DESTINATION_OLD_FILE */
    int descriptor;  /* for DESTINATION_DESCRIPTOR */
} destination;

/* Returns 0 or an errno value. */
int destination_find(destination *found, const char *name);

/* The length of the path up to its last slash, inclusive; 0 if it has none. */
int folder_length(const char *path);

#endif
