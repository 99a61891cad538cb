/* The search for theorems. Nothing here is trusted: a mistake can only lose a proof. */
#ifndef PROVER_PROVER_H
#define PROVER_PROVER_H

#include "certify/claims/rules/rules.h"

/* f >= 0, or f > 0, on all of the domain. */
typedef struct {
    sl_expr f;
    bool strict;
    sl_domain domain;
} sl_goal;

/* All zeros is a search that found nothing. */
typedef struct {
    sl_theorem theorem; /* about the goal's f */
    bool has_suspect;   /* the goal seems to fail at the prover's `suspect` */
} sl_attempt;

/* An expression that is in hand. That it is defined is proved only when a rule asks for it, and
 * then serves for the parts of the goals that came from it. */
typedef struct sl_frame {
    sl_expr f;
    sl_domain domain;
    struct sl_frame *outer;
    bool simplifies_outer; /* it is the outer frame, after sl_domain_simplify */
    bool was_tried;
    sl_theorem defined;
} sl_frame;

enum { SL_LEVELS = 10, SL_REMEMBERED_GOALS = 61 };

typedef struct {
    sl_pool *pool;
    sl_kernel *kernel;
    int level; /* of effort, from 0 */
    slong prec;
    int tail_bits;   /* the tail of an improper integral is cut off at about 2^-tail_bits */
    long fuel;       /* about how many more boxes may be tried */
    long spare_fuel; /* for the side conditions of a proof that has been found */
    int depth;       /* of the goal in hand, as the strategies count it */
    int nesting;     /* of all goals in hand, which bounds the stack */
    sl_frame *frame;
    sl_tuple suspect;
    sl_ranges resisted;                     /* where the outermost goal was last left open */
    sl_theorem proved[SL_REMEMBERED_GOALS]; /* the same divisors come up again and again */
} sl_prover;

sl_prover sl_prover_at_level(sl_pool *pool, sl_kernel *kernel, int level);

static inline sl_attempt sl_found(sl_theorem theorem)
{
    return (sl_attempt){.theorem = theorem};
}

/* Each of these takes a NULL domain, and then finds nothing. */
sl_attempt sl_prove_sign(sl_prover *prover, sl_expr f, bool strict, sl_domain domain);
sl_theorem sl_prove_weak(sl_prover *prover, sl_expr f, sl_domain domain);
sl_theorem sl_prove_strict(sl_prover *prover, sl_expr f, sl_domain domain);
sl_theorem sl_prove_zero(sl_prover *prover, sl_expr f, sl_domain domain);
sl_theorem sl_prove(sl_prover *prover, sl_condition condition, sl_domain domain);

/* The same as sl_prove_sign, for what a theorem already shows to be defined. */
sl_attempt sl_prove_sign_of(sl_prover *prover, sl_theorem defined, bool strict, sl_domain domain);

/* sl_prove on the spare fuel, for what a proof that has been found still needs. */
sl_theorem sl_prove_aside(sl_prover *prover, sl_condition condition, sl_domain domain);

/* Until sl_leave, the parts of what the theorem is about count as defined. It may be NULL. */
void sl_enter(sl_prover *prover, sl_frame *frame, sl_theorem known);
void sl_leave(sl_prover *prover);

#endif
