/* libshoreline: a rigorous checker for certificates of the shoreline search problem.
 *
 * The library prints nothing, keeps no state between calls, and may be called from several
 * threads, which need no cleaning up. A call works on threads of its own, which end before it
 * returns. Like GMP, on which it stands, it aborts when memory runs out. The certificate format
 * is in shoreline-certificate(5). */
#ifndef SHORELINE_H
#define SHORELINE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The values are the exit codes of the shoreline program. */
typedef enum {
    SHORELINE_PROVED = 0,
    SHORELINE_REFUTED = 1,
    SHORELINE_ERROR = 2,
    SHORELINE_UNDECIDED = 3
} shoreline_status;

typedef struct shoreline_result shoreline_result;

/* Checks the certificate in the `size` bytes at `text` with every engine that its kind has, and
 * encloses its quantities to a width of 10^-digits. Never returns NULL. */
shoreline_result *shoreline_certify(const char *text, size_t size, long digits);

shoreline_status shoreline_result_status(const shoreline_result *result);

/* The line and cause of SHORELINE_ERROR; otherwise "". */
const char *shoreline_result_error(const shoreline_result *result);

/* Decimal bounds, rounded outward, on "length", "worst", "average", "paper_bound" or "theta" of a
 * path, or on "value" or "theta" of an optimum. NULL if that quantity was not enclosed. The text
 * lives as long as the result. */
const char *shoreline_result_lower(const shoreline_result *result, const char *quantity);
const char *shoreline_result_upper(const shoreline_result *result, const char *quantity);

/* Takes NULL too. */
void shoreline_result_free(shoreline_result *result);

const char *shoreline_version(void);

#ifdef __cplusplus
}
#endif

#endif
