#include "src/sweep/store.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "certify/core/memory.h"
#include "src/cli/files.h"
#include "src/optimum/gap.h"
#include "src/sweep/grid.h"

enum { LONGEST_NUMBER_IN_NAME = 60 };

bool store_prepare(const char *folder, sl_error *error)
{
    char *path = text_format("%s/", folder);
    int failure = *folder == '\0' ? ENOENT : 0;
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        failure = mkdir(path, 0777) != 0 ? errno : 0;
        *slash = '/';
    }
    struct stat status;
    const bool ok = *folder != '\0' && stat(path, &status) == 0;
    sl_free(path);
    return ok || sl_fail(error, 0, "cannot create the folder: %s",
                         strerror(failure == EEXIST ? ENOTDIR : failure));
}

/* 5*pi/6 becomes 5pi_6, and a long number its FNV-1a hash. Releases `number`. */
static void append_number(text_buffer *name, char *number)
{
    if (strlen(number) > LONGEST_NUMBER_IN_NAME) {
        uint64_t hash = 0xcbf29ce484222325;
        for (const char *p = number; *p != '\0'; p++)
            hash = (hash ^ (unsigned char)*p) * 0x100000001b3;
        text_appendf(name, "x%016" PRIx64, hash);
    } else {
        for (const char *p = number; *p != '\0'; p++)
            if (*p != '*' && *p != ' ')
                text_append(name, *p == '/' ? "_" : p, 1);
    }
    sl_free(number);
}

char *store_file_name(const char *folder, const solve_request *request, stored_kind kind,
                      long digits)
{
    text_buffer name = {0};
    text_appendf(&name, "%s/arc-", folder);
    append_number(&name, sl_angle_text(&request->arc));
    text_appendf(&name, "-lambda-");
    append_number(&name, sl_rational_text(request->lambda));
    if (kind == STORED_PATH)
        text_appendf(&name, "-%s-%zu.cert", objective_names[request->objective], request->k);
    else
        text_appendf(&name, "-optimum-%ld.cert", lower_bound_digits(digits));
    return name.data;
}

/* Only its comment says which lambda and objective a path was found for. A wrong path that passed
 * would widen the row's gap, but every bound in the row would still be proved. */
static bool names_request(FILE *stream, const solve_request *request)
{
    char *command = request_command(request);
    path_draft expected = {0};
    draft_begin(&expected, command, &request->arc, NULL, 0);
    const char *p = expected.text.data, *end = strchr(strchr(p, '\n') + 1, '\n');
    while (p <= end && fgetc(stream) == (unsigned char)*p)
        p++;
    const bool same = p > end;
    sl_free(expected.text.data);
    sl_free(command);
    return same;
}

static bool states_problem(const sl_certificate *certificate, const solve_request *request,
                           stored_kind kind)
{
    const sl_path *path = &certificate->path;
    const sl_problem *problem = &certificate->optimum.problem;
    if (kind == STORED_PATH)
        return certificate->kind == SL_KIND_EPS && angle_compare(&path->arc, &request->arc) == 0 &&
               (path->count == request->k || path->count == 0);
    return certificate->kind == SL_KIND_OPTIMUM && problem->kind == SL_PROBLEM_ORDERED &&
           angle_compare(&problem->arc, &request->arc) == 0 &&
           mpq_equal(problem->lambda, request->lambda);
}

static bool read_matching(sl_certificate *certificate, FILE *stream, const solve_request *request,
                          stored_kind kind, sl_error *error)
{
    const bool named = kind != STORED_PATH || names_request(stream, request);
    rewind(stream);
    return sl_certificate_read(certificate, stream, error) &&
           ((named && states_problem(certificate, request, kind)) ||
            sl_fail(error, 0, "it is for another problem"));
}

store_outcome store_load(sl_certificate *certificate, const char *file,
                         const solve_request *request, stored_kind kind,
                         const sl_check_options *options, sl_error *error)
{
    struct stat status;
    if (stat(file, &status) != 0 || !S_ISREG(status.st_mode))
        return STORE_ABSENT;
    FILE *stream = input_open(file, error);
    if (stream == NULL)
        return STORE_UNFIT;
    const bool matches = read_matching(certificate, stream, request, kind, error);
    input_close(stream);
    if (!matches || !sl_certificate_check(certificate, options, error))
        return STORE_UNFIT;
    if (certificate->verdict == SL_PROVED)
        return STORE_PROVED;
    sl_error_set(error, 0, "it is %s", sl_verdict_name(certificate->verdict));
    return STORE_UNFIT;
}
