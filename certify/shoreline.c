#include "config.h"

#include "certify/shoreline.h"

#include <string.h>

#include "certify/certificate.h"
#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "certify/core/threads.h"

static const char *const quantities[] = {"length",      "worst", "average",
                                         "paper_bound", "theta", "value"};
enum { QUANTITY_COUNT = sizeof quantities / sizeof *quantities };

struct shoreline_result {
    shoreline_status status;
    char error[sizeof(sl_error) + 32];
    char *lower[QUANTITY_COUNT], *upper[QUANTITY_COUNT];
};

typedef struct {
    const char *text;
    size_t size;
    long digits;
    shoreline_result *result;
} request;

static void keep_findings(shoreline_result *result, const sl_certificate *certificate, long digits)
{
    static const shoreline_status statuses[] = {[SL_UNDECIDED] = SHORELINE_UNDECIDED,
                                                [SL_PROVED] = SHORELINE_PROVED,
                                                [SL_REFUTED] = SHORELINE_REFUTED};
    result->status = statuses[certificate->verdict];
    for (size_t i = 0; i < QUANTITY_COUNT; i++) {
        const sl_enclosure *value = sl_certificate_quantity(certificate, quantities[i]);
        if (value != NULL)
            sl_enclosure_text(&result->lower[i], &result->upper[i], value, digits);
    }
}

static void certify(void *context)
{
    const request *asked = context;
    shoreline_result *result = asked->result;
    result->status = SHORELINE_ERROR;
    const sl_check_options options = {
        .digits = asked->digits, .engines = SL_ENGINES_BOTH, .digits_required = true};
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    if (sl_certificate_parse(&certificate, asked->text, asked->size, &error) &&
        sl_certificate_check(&certificate, &options, &error))
        keep_findings(result, &certificate, asked->digits);
    else if (error.line > 0)
        snprintf(result->error, sizeof result->error, "line %ld: %s", error.line, error.message);
    else
        snprintf(result->error, sizeof result->error, "%s", error.message);
    sl_certificate_clear(&certificate);
}

/* Without thread-local storage all callers share one set of caches, and must take turns. */
static void certify_on_this_thread(request *asked)
{
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&turn);
    certify(asked);
    flint_cleanup();
    pthread_mutex_unlock(&turn);
}

/* FLINT and MPFR keep caches and settings for each thread. On a thread of its own, a call leaves
 * nothing behind, and neither frees the caller's caches nor inherits its exponent range. */
shoreline_result *shoreline_certify(const char *text, size_t size, long digits)
{
    request asked = {text, size, digits, sl_allocate(1, sizeof(shoreline_result))};
    sl_thread thread;
    if (sl_thread_start(&thread, certify, &asked))
        sl_thread_join(&thread);
    else
        certify_on_this_thread(&asked);
    return asked.result;
}

shoreline_status shoreline_result_status(const shoreline_result *result)
{
    return result->status;
}

const char *shoreline_result_error(const shoreline_result *result)
{
    return result->error;
}

static const char *find_bound(char *const *bounds, const char *quantity)
{
    for (size_t i = 0; i < QUANTITY_COUNT; i++)
        if (strcmp(quantity, quantities[i]) == 0)
            return bounds[i];
    return NULL;
}

const char *shoreline_result_lower(const shoreline_result *result, const char *quantity)
{
    return find_bound(result->lower, quantity);
}

const char *shoreline_result_upper(const shoreline_result *result, const char *quantity)
{
    return find_bound(result->upper, quantity);
}

void shoreline_result_free(shoreline_result *result)
{
    for (size_t i = 0; result != NULL && i < QUANTITY_COUNT; i++) {
        sl_free(result->lower[i]);
        sl_free(result->upper[i]);
    }
    sl_free(result);
}

const char *shoreline_version(void)
{
    return PACKAGE_VERSION;
}
