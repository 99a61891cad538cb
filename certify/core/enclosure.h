/* Results as they leave a checker: two exact rationals, so never NaN and never infinite. */
#ifndef SL_CORE_ENCLOSURE_H
#define SL_CORE_ENCLOSURE_H

#include "certify/core/rational.h"
#include "certify/core/verdict.h"

typedef struct {
    bool known; /* false until a checker sets it; an unknown enclosure passes no test below */
    mpq_t lo, hi;
} sl_enclosure;

typedef enum { SL_LESS, SL_LESS_EQUAL, SL_EQUAL, SL_GREATER_EQUAL, SL_GREATER } sl_relation;

typedef enum { SL_ROUND_DOWN, SL_ROUND_UP } sl_rounding;

void sl_enclosure_init(sl_enclosure *x);
void sl_enclosure_clear(sl_enclosure *x);
void sl_enclosure_set(sl_enclosure *x, const sl_enclosure *source);

/* Widens x to contain y too. */
void sl_enclosure_join(sl_enclosure *x, const sl_enclosure *y);

bool sl_enclosure_overlaps(const sl_enclosure *x, const sl_enclosure *y);

/* Whether hi - lo <= 10^-digits. Checkers aim at digits + 2, to leave room for printing. */
bool sl_enclosure_within(const sl_enclosure *x, long digits);

/* Proved if "value relation bound" holds for every value in x; refuted if for none. */
sl_verdict sl_enclosure_decide(const sl_enclosure *x, sl_relation relation, const mpq_t bound);

/* "<", "<=", "=", ">=" or ">". */
const char *sl_relation_symbol(sl_relation relation);

/* `value` rounded to `decimals` places. Release the text with sl_free. */
char *sl_rounded_text(const mpq_t value, long decimals, sl_rounding rounding);

/* The ends of a known x, rounded outward to `digits` decimals, or to one more where that keeps
 * the printed width within 10^-digits. Release both with sl_free. */
void sl_enclosure_text(char **lo, char **hi, const sl_enclosure *x, long digits);

#endif
