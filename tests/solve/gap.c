/* The gap between a cost and its lower bound, on enclosures that no sound checker would give. */
#include "src/optimum/gap.h"

#include "tests/support/tap.h"

typedef struct {
    long lo, hi;
} range;

static void init_range(sl_enclosure *x, range ends)
{
    sl_enclosure_init(x);
    mpq_set_si(x->lo, ends.lo, 1);
    mpq_set_si(x->hi, ends.hi, 1);
    x->known = ends.lo <= ends.hi;
}

static const range unknown = {1, 0};

static bool is_range(const sl_enclosure *x, range ends)
{
    if (ends.lo > ends.hi)
        return !x->known;
    return x->known && mpq_cmp_si(x->lo, ends.lo, 1) == 0 && mpq_cmp_si(x->hi, ends.hi, 1) == 0;
}

static bool gives(range cost_ends, range bound_ends, exit_status status, range gap_ends)
{
    sl_enclosure cost, bound, gap;
    sl_error error;
    init_range(&cost, cost_ends);
    init_range(&bound, bound_ends);
    init_range(&gap, (range){7, 7});
    const bool ok = enclose_gap(&gap, &cost, &bound, &error) == status && is_range(&gap, gap_ends);
    sl_enclosure_clear(&cost);
    sl_enclosure_clear(&bound);
    sl_enclosure_clear(&gap);
    return ok;
}

int main(void)
{
    tap_check(gives((range){10, 12}, (range){3, 4}, STATUS_PROVED, (range){6, 9}),
              "a gap holds every difference");
    tap_check(gives((range){3, 5}, (range){2, 4}, STATUS_PROVED, (range){0, 3}),
              "one of overlapping enclosures starts at 0");
    tap_check(gives((range){1, 2}, (range){2, 4}, STATUS_PROVED, (range){0, 0}),
              "one of touching enclosures is 0");
    tap_check(gives((range){1, 2}, (range){3, 4}, STATUS_ERROR, unknown),
              "a cost below its lower bound is an error");
    tap_check(gives(unknown, (range){-3, -2}, STATUS_UNDECIDED, unknown), "no cost gives no gap");
    tap_check(gives((range){3, 4}, unknown, STATUS_UNDECIDED, unknown), "nor does no bound");
    return tap_done();
}
