/* Verdicts, and the one way to combine them. */
#ifndef SL_CORE_VERDICT_H
#define SL_CORE_VERDICT_H

/* Zero is undecided, so that a result nobody filled in proves nothing. */
typedef enum { SL_UNDECIDED, SL_PROVED, SL_REFUTED } sl_verdict;

/* The verdict on "a and b". */
static inline sl_verdict sl_verdict_and(sl_verdict a, sl_verdict b)
{
    if (a == SL_REFUTED || b == SL_REFUTED)
        return SL_REFUTED;
    return a == SL_PROVED && b == SL_PROVED ? SL_PROVED : SL_UNDECIDED;
}

static inline const char *sl_verdict_name(sl_verdict verdict)
{
    if (verdict == SL_PROVED)
        return "proved";
    return verdict == SL_REFUTED ? "refuted" : "undecided";
}

#endif
