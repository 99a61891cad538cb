/* Shorthand for testing one rule at a time. A group of tests makes its premises with `fact`, and
 * says of each call of a rule that it succeeds or is refused. */
#ifndef TESTS_CLAIMS_PREMISES_H
#define TESTS_CLAIMS_PREMISES_H

#include "src/prover/derived.h"

#define YES(made, why)                                                                             \
    expect_made(_Generic(made, sl_domain : about_domain, default : itself)(made), __func__, why)
#define NO(made, why) expect_refused((made) == NULL, __func__, why)

void expect_made(sl_theorem theorem, const char *group, const char *why);
void expect_refused(bool is_refused, const char *group, const char *why);
sl_theorem about_domain(sl_domain domain);
sl_theorem itself(sl_theorem theorem);

sl_pool *the_pool(void);
sl_expr expr(const char *text);
sl_domain on(const char *ranges);

/* Theorems that the search finds. They may be NULL while run_groups leaves one out. */
sl_theorem fact_about(sl_domain d, sl_expr f, sl_signs signs);
sl_theorem fact(sl_domain d, const char *f, sl_signs signs);
sl_theorem defined(sl_domain d, const char *f);

/* The theorem, if it gives exactly these signs. */
sl_theorem with(sl_signs signs, sl_theorem theorem);

/* Runs each group. Then runs it again for each fact, once without it and once with MPFI not having
 * confirmed it: what fails in the first run must be unconfirmed in the second. Returns tap_done. */
int run_groups(void (*const *groups)(void), size_t count);

#endif
