/* A call leaves nothing behind on the caller's thread, and takes nothing from it. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/ball.h"
#include "certify/shoreline.h"

enum { THREADS = 4 };

static const char square[] = "shoreline-certificate 1\nkind eps\narc 2*pi\ntheta 0\n"
                             "t 4\n1\n1\n1\n1\nend\n";
static atomic_long live_blocks;
static int test_count;
static bool was_cleaned_up;

static void *allocate(size_t size)
{
    live_blocks++;
    return malloc(size);
}

static void *allocate_zeroed(size_t count, size_t size)
{
    live_blocks++;
    return calloc(count, size);
}

static void *reallocate(void *memory, size_t size)
{
    live_blocks += memory == NULL;
    return realloc(memory, size);
}

static void release(void *memory)
{
    live_blocks -= memory != NULL;
    free(memory);
}

static void *reallocate_sized(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

static void release_sized(void *memory, size_t size)
{
    (void)size;
    release(memory);
}

static void check(bool passed, const char *name)
{
    printf("%s %d - %s\n", passed ? "ok" : "not ok", ++test_count, name);
}

static void *certify_square(void *is_right)
{
    shoreline_result *result = shoreline_certify(square, strlen(square), 60);
    *(bool *)is_right = shoreline_result_status(result) == SHORELINE_PROVED &&
                        strncmp(shoreline_result_lower(result, "average"), "4.4412712003", 12) == 0;
    shoreline_result_free(result);
    return NULL;
}

static bool certify_on_threads(void)
{
    pthread_t threads[THREADS];
    bool is_right[THREADS], all_right = true;
    int started = 0;
    while (started < THREADS &&
           pthread_create(&threads[started], NULL, certify_square, &is_right[started]) == 0)
        started++;
    for (int i = 0; i < started; i++)
        all_right = pthread_join(threads[i], NULL) == 0 && is_right[i] && all_right;
    return started == THREADS && all_right;
}

static void note_cleanup(void)
{
    was_cleaned_up = true;
}

int main(void)
{
    mp_set_memory_functions(allocate, reallocate_sized, release_sized);
    __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, release);
    check(certify_on_threads(), "threads certify side by side");
    check(live_blocks == 0, "and leave no memory behind");
    bool is_right;
    certify_square(&is_right);
    check(is_right && live_blocks == 0, "nor does a call on a thread that lives on");

    if (FLINT_USES_TLS && mpfr_buildopt_tls_p()) {
        flint_register_cleanup_function(note_cleanup);
        mpfr_set_emin(-10);
        certify_square(&is_right);
        check(is_right && mpfr_get_emin() == -10, "the caller's exponent range plays no part");
        check(!was_cleaned_up, "and its own caches are left alone");
        flint_cleanup();
    }
    printf("1..%d\n", test_count);
    return 0;
}
