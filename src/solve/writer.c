#include "src/solve/writer.h"

#include <string.h>

#include "certify/core/memory.h"

static void append_angle(text_buffer *text, const char *keyword, const sl_angle *angle)
{
    char *value = sl_angle_text(angle);
    text_appendf(text, "%s %s\n", keyword, value);
    sl_free(value);
}

void draft_begin(path_draft *draft, const char *comment, const sl_angle *arc, const sl_angle *theta,
                 size_t count)
{
    text_buffer *text = &draft->text;
    text_appendf(text, "shoreline-certificate %d\n", SL_FORMAT_VERSION);
    if (comment != NULL) {
        char *printable = text_printable(comment);
        text_appendf(text, "# %s\n", printable);
        sl_free(printable);
    }
    text_appendf(text, "kind %s\n", sl_kind_name(theta != NULL ? SL_KIND_EPS : SL_KIND_POLYLINE));
    append_angle(text, "arc", arc);
    if (theta != NULL)
        append_angle(text, "theta", theta);
    draft->claims_at = text->size;
    text_appendf(text, "%s %zu\n", theta != NULL ? "t" : "points", count);
}

void draft_claim(path_draft *draft, sl_quantity quantity, const char *bound)
{
    text_buffer line = {0};
    text_appendf(&line, "claim %s <= %s\n", sl_quantity_name(quantity), bound);
    const size_t moved = draft->text.size - draft->claims_at;
    text_append(&draft->text, line.data, line.size); /* for the room */
    char *place = draft->text.data + draft->claims_at;
    memmove(place + line.size, place, moved);
    memcpy(place, line.data, line.size);
    draft->claims_at += line.size;
    sl_free(line.data);
}

/* The least decimal strictly above the enclosure: a claim that is tight may never be decided. */
static char *decimal_above(const sl_enclosure *x, long decimals)
{
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, (unsigned long)decimals);
    mpz_mul(scaled, scaled, mpq_numref(x->hi));
    mpz_fdiv_q(scaled, scaled, mpq_denref(x->hi));
    mpz_add_ui(scaled, scaled, 1);
    char *text = sl_scaled_text(scaled, (size_t)decimals);
    mpz_clear(scaled);
    return text;
}

static bool is_claimed(const sl_path *path, sl_quantity quantity)
{
    for (size_t i = 0; i < path->claims.count; i++)
        if (path->claims.items[i].quantity == quantity)
            return true;
    return false;
}

bool draft_claim_costs(path_draft *draft, long decimals, const sl_monitor *monitor, sl_error *error)
{
    /* The faster engine is enough to choose the bounds: draft_certify has yet to prove them. */
    const sl_check_options options = {
        .digits = decimals, .engines = SL_ENGINES_ARB, .monitor = monitor};
    sl_certificate measured;
    sl_certificate_init(&measured);
    const bool ok = draft_certify(&measured, draft, &options, error);
    for (sl_quantity quantity = SL_WORST; ok && quantity <= SL_AVERAGE; quantity++) {
        const sl_enclosure *cost = sl_certificate_quantity(&measured, sl_quantity_name(quantity));
        if (cost == NULL || is_claimed(&measured.path, quantity))
            continue;
        char *bound = decimal_above(cost, decimals);
        draft_claim(draft, quantity, bound);
        sl_free(bound);
    }
    sl_certificate_clear(&measured);
    return ok;
}

bool draft_certify(sl_certificate *certificate, const path_draft *draft,
                   const sl_check_options *options, sl_error *error)
{
    return sl_certificate_parse(certificate, draft->text.data, draft->text.size, error) &&
           sl_certificate_check(certificate, options, error);
}
