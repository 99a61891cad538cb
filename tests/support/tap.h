/* TAP output and shared checks for tests written in C. */
#ifndef TESTS_SUPPORT_TAP_H
#define TESTS_SUPPORT_TAP_H

#include <stdint.h>

#include "certify/certificate.h"

/* One test. Returns `passed`. */
bool tap_check(bool passed, const char *format, ...) SL_PRINTF(2, 3);

void tap_note(const char *format, ...) SL_PRINTF(1, 2);

/* Prints the plan. Return it from main. */
int tap_done(void);

/* A reproducible stream. SHORELINE_TEST_SEED picks another; the seed is printed on first use. */
uint64_t test_random(void);
long test_random_below(long limit);
double test_random_between(double low, double high);

/* Whether x lies within `tolerance` of `expected`. Both are exact numbers as text. */
bool enclosure_near(const sl_enclosure *x, const char *expected, const char *tolerance);

/* Whether x contains `value`. */
bool enclosure_contains(const sl_enclosure *x, const mpq_t value);

/* Initialises, reads and checks a certificate. Notes the cause if that fails. Clear it anyway. */
bool certify_text(sl_certificate *certificate, const char *text, long digits, sl_engines engines);

#endif
