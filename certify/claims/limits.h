/* Limits on claim files. shoreline-claims(5) states them for users. */
#ifndef SL_CLAIMS_LIMITS_H
#define SL_CLAIMS_LIMITS_H

enum {
    SL_MAX_NESTING = 200,           /* brackets, signs and powers inside each other, as written */
    SL_MAX_DEPTH = 2000,            /* operations inside each other, with every let expanded */
    SL_MAX_TERMS = 10000000,        /* operations in one expression, with every let expanded */
    SL_MAX_SUBEXPRESSIONS = 300000, /* distinct ones in a file */
    SL_MAX_EXPANSION = 2000000,     /* steps to expand the lets and do the arithmetic of one file */
    SL_MAX_POWER = 1000000,         /* size of a whole exponent */
    SL_MAX_PARAMETERS = 16,         /* of one let */
    SL_MAX_SCOPE = 24,              /* variables in scope at once */
    SL_MAX_QUANTIFIERS = 4,         /* variables of one forall */
    SL_MAX_BINDERS = 3,             /* integrals, minima, roots and sums inside each other */
    SL_MAX_CASES = 10000,      /* terms of a sum or product; choices of whole numbers in a claim */
    SL_WHOLE_BITS = 30,        /* size of the whole numbers that those run over */
    SL_MAX_COMPARISONS = 16,   /* in one claim */
    SL_MAX_CERTIFICATES = 1000 /* named in one file */
};

#endif
