#include "certify/path/findings.h"

#include "certify/core/memory.h"

void sl_findings_init(sl_findings *findings)
{
    *findings = (sl_findings){.feasible = SL_UNDECIDED};
    for (size_t i = 0; i < SL_QUANTITY_COUNT; i++)
        sl_enclosure_init(&findings->quantity[i]);
    sl_enclosure_init(&findings->shortfall);
    sl_enclosure_init(&findings->worst_shortfall);
    sl_enclosure_init(&findings->unseen);
}

void sl_findings_clear(sl_findings *findings)
{
    for (size_t i = 0; i < SL_QUANTITY_COUNT; i++)
        sl_enclosure_clear(&findings->quantity[i]);
    sl_enclosure_clear(&findings->shortfall);
    sl_enclosure_clear(&findings->worst_shortfall);
    sl_enclosure_clear(&findings->unseen);
    for (size_t i = 0; i < sl_findings_listed_gaps(findings); i++) {
        sl_enclosure_clear(&findings->gaps[i].from);
        sl_enclosure_clear(&findings->gaps[i].to);
    }
    sl_free(findings->gaps);
}

sl_gap *sl_findings_add_gap(sl_findings *findings)
{
    if (findings->gap_count++ >= SL_MAX_GAPS)
        return NULL;
    if (findings->gaps == NULL)
        findings->gaps = sl_allocate(SL_MAX_GAPS, sizeof *findings->gaps);
    sl_gap *gap = &findings->gaps[findings->gap_count - 1];
    sl_enclosure_init(&gap->from);
    sl_enclosure_init(&gap->to);
    return gap;
}

size_t sl_findings_listed_gaps(const sl_findings *findings)
{
    return findings->gap_count < SL_MAX_GAPS ? findings->gap_count : SL_MAX_GAPS;
}
