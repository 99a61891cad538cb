#include "certify/optimum/check.h"

void sl_optimum_init(sl_optimum *optimum)
{
    (void)optimum;
}
void sl_optimum_clear(sl_optimum *optimum)
{
    (void)optimum;
}
void sl_optimum_result_init(sl_optimum_result *result)
{
    result->verdict = SL_UNDECIDED;
}
void sl_optimum_result_clear(sl_optimum_result *result)
{
    (void)result;
}
bool sl_optimum_read(sl_optimum *optimum, sl_lines *lines, sl_error *error)
{
    (void)optimum;
    return sl_fail(error, lines->number, "kind optimum is not built yet");
}
bool sl_optimum_check(sl_optimum_result *result, const sl_optimum *optimum,
                      const sl_check_options *options, sl_error *error)
{
    (void)result, (void)optimum, (void)options;
    return sl_fail(error, 0, "kind optimum is not built yet");
}
const sl_enclosure *sl_optimum_quantity(const sl_optimum_result *result, const char *name)
{
    (void)result, (void)name;
    return NULL;
}
