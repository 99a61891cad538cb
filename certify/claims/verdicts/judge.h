/* The verdicts on the claims of a theory. The judge states what a claim needs, takes theorems, and
 * keeps the verdict, which nothing else can set. */
#ifndef SL_CLAIMS_JUDGE_H
#define SL_CLAIMS_JUDGE_H

#include "certify/claims/language/theory.h"
#include "certify/claims/rules/rules.h"

typedef struct sl_judge sl_judge;

/* The instance in hand. It lasts, with its expressions and theorems, until the next is opened. */
typedef struct {
    const sl_claim *claim;
    size_t instance; /* those before it are proved */
    sl_kernel *kernel;
    bool reads_improper;
    /* With the exact parameters of certificates put in. One that is not proved makes it invalid. */
    sl_assertion assertion;
    /* The ranges that are accepted so far. With all of them, it has the assertion's points. */
    sl_domain domain;
    sl_verdict verdict;
    bool confirmed; /* MPFI confirmed each enclosure that the verdict rests on */
} sl_case;

/* For the claims that have been read. The theory must outlive the judge, and have no other: opening
 * a case frees every expression that the pool has gained since. */
sl_judge *sl_judge_new(sl_theory *theory);
void sl_judge_free(sl_judge *judge);

/* Opens the claim's first instance that is not proved, or starts again. NULL if there is no such
 * claim. The integrals in its comparisons may be read as SL_IMPROPER, which is what the language
 * means by them. Those in a guard or a body stay: a derivative's formula needs a proper one. */
const sl_case *sl_judge_open(sl_judge *judge, size_t claim, bool reads_improper);

/* For a claim that this judge has found proved, a goal of it as a theorem of the case. */
sl_theorem sl_judge_recall(sl_judge *judge, size_t claim, int comparison, int goal);

/* Each function below returns whether it accepts what it is given. */

/* The next range, with a theorem that it is in order. */
bool sl_judge_range(sl_judge *judge, sl_theorem in_order);

/* Opens an end of an accepted range, which takes away no point: the next range is open, and `empty`
 * shows that its width is 0 on that face. `in_order` is for sl_domain_narrow. */
bool sl_judge_open_end(sl_judge *judge, int variable, sl_side side, sl_theorem empty,
                       sl_theorem in_order);

/* A theorem for each goal of each comparison. After the last instance the claim is proved. */
bool sl_judge_proof(sl_judge *judge, const sl_theorem theorems[][2]);

/* A point of the domain, and a theorem about the value of some expression there. */
typedef struct {
    sl_located at;
    sl_theorem value;
} sl_witness;

/* Refuted: a goal of some comparison has a value of another sign. */
bool sl_judge_counterexample(sl_judge *judge, const sl_witness *witness);

/* Refuted: an operation that some comparison needs has no value. The witness is about `culprit`,
 * which is the f of its sl_requirement, or a factor of a divisor. */
bool sl_judge_undefined(sl_judge *judge, sl_expr operation, sl_expr culprit,
                        const sl_witness *witness);

/* Refuted: a factor of a divisor is defined on the domain, and is positive at the first witness and
 * negative at the second. It may not jump. */
bool sl_judge_pole(sl_judge *judge, sl_expr division, sl_theorem factor,
                   const sl_witness witnesses[2]);

/* That an expression e lies in the enclosure: form - lo >= 0 and hi - form >= 0, where the form is
 * e itself, or `equal` shows that e - form = 0. */
typedef struct {
    sl_expr form;
    sl_theorem equal, bounds[2];
} sl_value_proof;

/* For a lone expression that is proved to be defined. It stays proved only if the proof is
 * accepted, and the enclosure is within 10^-digits. */
bool sl_judge_value(sl_judge *judge, const sl_enclosure *value, const sl_value_proof *proof,
                    long digits);

#endif
