/* The verdicts on the claims of a file. The judge states what a claim needs, takes theorems, and
 * keeps the verdict, which nothing else can set. */
#ifndef SL_CLAIMS_JUDGE_H
#define SL_CLAIMS_JUDGE_H

#include "certify/claims/language/goals.h"
#include "certify/claims/rules/rules.h"

enum { SL_MAX_GOALS = 2 * SL_MAX_COMPARISONS };

typedef struct sl_judge sl_judge;

/* The claim in hand. It lasts, with its expressions and theorems, until the next one is opened. */
typedef struct {
    const sl_item *claim;
    sl_pool *pool;
    sl_kernel *kernel;
    size_t instance;     /* those before it are proved */
    bool reads_improper; /* see sl_judge_read_improper */
    /* Of that instance, with the certificates checked, and their exact parameters put in. */
    sl_ranges ranges;
    sl_comparison comparisons[SL_MAX_COMPARISONS];
    bool uses_source[SL_MAX_CERTIFICATES];
    /* A certificate or a step that is not proved, or -1. With either there can be no verdict. */
    int unproved_source, unproved_step;
    /* The goals of the steps. */
    sl_theorem facts[SL_MAX_STEPS * SL_MAX_GOALS];
    int fact_count;
    /* The ranges that are accepted so far. With all of them, it has the same points as `ranges`. */
    sl_domain domain;

    sl_verdict verdict;
    bool confirmed; /* MPFI confirmed each enclosure that the verdict rests on */
} sl_case;

/* The file must have been read, and must outlive the judge. */
sl_judge *sl_judge_new(sl_claim_file *file);
void sl_judge_free(sl_judge *judge);

/* Opens a claim or an erratum. NULL if one of its certificates cannot be used. */
const sl_case *sl_judge_open(sl_judge *judge, size_t index, sl_error *error);

/* Fails if the two engines have disagreed since then; the case then has no verdict. */
bool sl_judge_close(sl_judge *judge, sl_error *error);

/* Whether this judge has found that item proved. */
bool sl_judge_has_proved(const sl_judge *judge, size_t index);

/* Each function below returns whether it accepts what it is given. */

/* The next range, with a theorem that it is in order. */
bool sl_judge_range(sl_judge *judge, sl_theorem in_order);

/* Opens an end of an accepted range, which takes away no point: the next range is open, and `empty`
 * shows that its width is 0 on that face. `in_order` is for sl_domain_narrow. */
bool sl_judge_open_end(sl_judge *judge, int variable, sl_side side, sl_theorem empty,
                       sl_theorem in_order);

/* From now on, the integrals in the comparisons are SL_IMPROPER, which is what the language means
 * by them. Those in a guard or a body stay: the formula for a derivative needs a proper one. */
void sl_judge_read_improper(sl_judge *judge);

/* A theorem for each goal of each comparison. After the last instance the claim is proved; after
 * any other, the case is that of the next, as if it were newly opened. */
bool sl_judge_proof(sl_judge *judge, const sl_theorem theorems[][2]);

/* A point of the domain, and a theorem about the value of some expression there. */
typedef struct {
    sl_located at;
    sl_theorem value;
} sl_witness;

/* Refuted: a goal of the comparison has a value of another sign. */
bool sl_judge_counterexample(sl_judge *judge, int comparison, const sl_witness *witness);

/* Refuted: an operation that the comparison needs has no value. The witness is about `culprit`,
 * which is the f of its sl_requirement, or a factor of a divisor. */
bool sl_judge_undefined(sl_judge *judge, int comparison, sl_expr operation, sl_expr culprit,
                        const sl_witness *witness);

/* Refuted: a factor of a divisor is defined on the domain, and is positive at the first witness and
 * negative at the second. It may not jump. */
bool sl_judge_pole(sl_judge *judge, int comparison, sl_expr division, sl_theorem factor,
                   const sl_witness witnesses[2]);

/* Encloses a constant e where it is defined, through `form`: that is e, or `equal` shows that
 * e - form = 0. Returns whether MPFI confirmed it. Leaves `value` unknown if it cannot. */
bool sl_judge_enclose(sl_enclosure *value, sl_judge *judge, sl_expr e, sl_expr form,
                      sl_theorem equal, slong prec);

/* For a lone expression that is proved to be defined: encloses it in the same way, and leaves it
 * proved only if that is within 10^-digits. */
void sl_judge_value(sl_enclosure *value, sl_judge *judge, sl_expr form, sl_theorem equal,
                    slong prec, long digits);

#endif
