/* The text that import writes must be the path that was proved. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/claims.h"
#include "tests/support/tap.h"

#define SQUARE "1 0\n1 1\n-1 1\n-1 -1\n1 -1\nend\n"

static void write_path(path_draft *draft, const char *arc_text, const char *rows)
{
    sl_angle arc;
    sl_error error;
    sl_angle_init(&arc);
    sl_angle_parse(&arc, arc_text, &error);
    draft_begin(draft, NULL, &arc, NULL, 5);
    text_appendf(&draft->text, "%s", rows);
    sl_angle_clear(&arc);
}

/* Proves the square, and offers this path as its text. */
static bool is_accepted(const char *arc, const char *rows)
{
    path_draft proved = {0}, offered = {0};
    write_path(&proved, "2*pi", SQUARE);
    write_path(&offered, arc, rows);
    sl_certificate certificate;
    sl_error error;
    sl_certificate_init(&certificate);
    const bool accepted =
        draft_certify(&certificate, &proved, &(sl_check_options){.digits = 10}, &error) &&
        claim_proved_costs(&offered, &certificate, 10, &error) &&
        strstr(offered.text.data, "claim worst <= 8.0000000001\n") != NULL;
    sl_certificate_clear(&certificate);
    sl_free(proved.text.data);
    sl_free(offered.text.data);
    return accepted;
}

int main(void)
{
    tap_check(is_accepted("2*pi", SQUARE), "the same path gets its claims");
    tap_check(!is_accepted("pi", SQUARE), "another arc does not");
    tap_check(!is_accepted("2*pi", "1 0\n1 1\n-1 1\n-1 -1\n1 -2\nend\n"), "nor another point");
    return tap_done();
}
