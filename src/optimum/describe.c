#include "src/optimum/describe.h"

void describe_optimum(report_entry *entry, const sl_optimum *optimum,
                      const sl_optimum_result *result, long digits)
{
    (void)entry, (void)optimum, (void)result, (void)digits;
}
