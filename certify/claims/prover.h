/* The prover. docs/method-claims.md proves each of its rules.
 *
 * Every domain here is proper. Only SL_PROVED is a result. SL_REFUTED means no more than that the
 * prover's `suspect` is worth a look: witness.c checks it against the claim itself. */
#ifndef SL_CLAIMS_PROVER_H
#define SL_CLAIMS_PROVER_H

#include "certify/claims/domain.h"

/* f >= 0, or f > 0, on all of the domain. */
typedef struct {
    sl_expr f;
    bool strict;
    sl_domain domain;
} sl_goal;

enum { SL_REMEMBERED_GOALS = 61 };

typedef struct {
    sl_pool *pool;
    int level; /* of effort, from 0 */
    slong prec;
    long fuel; /* about how many more boxes may be tried */
    int depth; /* of the goal in hand */
    sl_point suspect;
    sl_domain resisted; /* where the outermost goal was last left open */
    sl_goal
        proved[SL_REMEMBERED_GOALS]; /* recent ones: the same divisors come up again and again */
} sl_prover;

/* prover.c */

enum { SL_LEVELS = 10 };

sl_prover sl_prover_at_level(sl_pool *pool, int level);

/* f must be defined on the domain. */
sl_verdict sl_prove_sign(sl_prover *prover, sl_expr f, bool strict, const sl_domain *domain);

/* Whether that proves f >= 0, f > 0, or f = 0. */
bool sl_shows_weak(sl_prover *prover, sl_expr f, const sl_domain *domain);
bool sl_shows_strict(sl_prover *prover, sl_expr f, const sl_domain *domain);
bool sl_shows_zero(sl_prover *prover, sl_expr f, const sl_domain *domain);

/* The sign of e at a point: 1 or -1, 0 if it may be zero, or SL_NO_SIGN if it is not finite. */
enum { SL_NO_SIGN = 2 };
int sl_sign_at(const sl_prover *prover, sl_expr e, const sl_point *point);

/* A guess at the sign of e on the domain: 1 or -1, or 0 if it may be zero at every sample. */
int sl_likely_sign(const sl_prover *prover, sl_expr e, const sl_domain *domain);

/* defined.c */

/* The first operation that was not shown to be defined. */
typedef struct {
    sl_expr operation;
    sl_expr condition; /* at least zero if it is defined; more, for a log or a division */
    bool refutes;      /* whether a claim is false if the condition fails */
} sl_flaw;

/* `flaw` may be NULL. */
sl_verdict sl_prove_defined(sl_prover *prover, sl_expr e, const sl_domain *domain, sl_flaw *flaw);
bool sl_shows_defined(sl_prover *prover, sl_expr e, const sl_domain *domain);

/* Shows that a range makes a proper domain with the proper ranges before it. May first open ends
 * of those where this range is empty, which leaves the same set. The ends must be defined. */
sl_verdict sl_make_proper(sl_prover *prover, sl_domain *domain, int variable);

/* The same without changing the domain. */
bool sl_shows_proper(sl_prover *prover, const sl_domain *domain, int variable);

/* closed_form.c */

typedef enum { SL_ALL_BINDERS, SL_VARYING_BINDERS } sl_which;

/* Equal to e on the domain, where e must be defined; without the integrals and minima for which
 * a closed form could be guessed and proved. */
sl_expr sl_closed_form(sl_prover *prover, sl_expr e, const sl_domain *domain, sl_which which);

#endif
