/* Limits on input. shoreline(1) states them for users. */
#ifndef SL_CORE_LIMITS_H
#define SL_CORE_LIMITS_H

enum {
    SL_MAX_DIGITS = 10000,        /* decimals that can be asked for */
    SL_MAX_SEGMENTS = 10000000,   /* t values or points in one path */
    SL_MAX_NUMBER_DIGITS = 20000, /* digits in one written number */
    SL_MAX_EXPONENT = 20000,      /* size of its decimal exponent */
    SL_MAX_LINE_BYTES = 100000,
    SL_MAX_CLAIMS = 1000,      /* claim lines in one certificate */
    SL_MAX_PRECISION = 1 << 19 /* working precision, in bits */
};

#endif
