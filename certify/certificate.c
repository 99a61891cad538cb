#include "certify/certificate.h"

#include <errno.h>
#include <string.h>

#include "certify/core/limits.h"

void sl_certificate_init(sl_certificate *certificate)
{
    certificate->kind = SL_KIND_EPS;
    certificate->verdict = SL_UNDECIDED;
    sl_path_init(&certificate->path);
    sl_path_result_init(&certificate->path_result);
    sl_optimum_init(&certificate->optimum);
    sl_optimum_result_init(&certificate->optimum_result);
}

void sl_certificate_clear(sl_certificate *certificate)
{
    sl_path_clear(&certificate->path);
    sl_path_result_clear(&certificate->path_result);
    sl_optimum_clear(&certificate->optimum);
    sl_optimum_result_clear(&certificate->optimum_result);
}

bool sl_certificate_read(sl_certificate *certificate, FILE *stream, sl_error *error)
{
    sl_lines lines;
    sl_lines_init(&lines, stream);
    const bool ok = sl_read_header(&certificate->kind, &lines, error) &&
                    (certificate->kind == SL_KIND_OPTIMUM
                         ? sl_optimum_read(&certificate->optimum, &lines, error)
                         : sl_path_read(&certificate->path, certificate->kind, &lines, error));
    sl_lines_clear(&lines);
    return ok;
}

bool sl_certificate_parse(sl_certificate *certificate, const char *text, size_t size,
                          sl_error *error)
{
    /* Some C libraries refuse to open an empty buffer. */
    FILE *stream = size > 0 ? fmemopen((char *)text, size, "r") : fmemopen("\n", 1, "r");
    if (stream == NULL)
        return sl_fail(error, 0, "cannot read: %s", strerror(errno));
    const bool ok = sl_certificate_read(certificate, stream, error);
    fclose(stream);
    return ok;
}

static bool check_optimum(sl_certificate *certificate, const sl_check_options *options,
                          sl_error *error)
{
    sl_optimum_result *result = &certificate->optimum_result;
    if (!sl_optimum_check(result, &certificate->optimum, options, error))
        return false;
    certificate->verdict = result->verdict;
    return true;
}

bool sl_certificate_check(sl_certificate *certificate, const sl_check_options *options,
                          sl_error *error)
{
    certificate->verdict = SL_UNDECIDED;
    sl_path_result_clear(&certificate->path_result);
    sl_path_result_init(&certificate->path_result);
    sl_optimum_result_clear(&certificate->optimum_result);
    sl_optimum_result_init(&certificate->optimum_result);
    if (options->digits < 0 || options->digits > SL_MAX_DIGITS)
        return sl_fail(error, 0, "digits must be from 0 to %d", SL_MAX_DIGITS);
    if (certificate->kind == SL_KIND_OPTIMUM)
        return check_optimum(certificate, options, error);
    if (!sl_path_check(&certificate->path_result, &certificate->path, options, error))
        return false;
    certificate->verdict = certificate->path_result.verdict;
    return true;
}

const sl_enclosure *sl_certificate_quantity(const sl_certificate *certificate, const char *name)
{
    const sl_enclosure *found = NULL;
    const sl_findings *findings = &certificate->path_result.findings;
    if (certificate->kind == SL_KIND_OPTIMUM)
        found = sl_optimum_quantity(&certificate->optimum_result, name);
    else if (findings->feasible == SL_PROVED)
        for (sl_quantity i = 0; i < SL_QUANTITY_COUNT; i++)
            if (strcmp(name, sl_quantity_name(i)) == 0)
                found = &findings->quantity[i];
    return found != NULL && found->known ? found : NULL;
}
