#include "tests/claims_mutants/claim_text.h"

#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

bool read_claims(sl_claim_file *file, const char *text, sl_error *error)
{
    sl_claim_file_init(file, "");
    FILE *stream = fmemopen((void *)text, strlen(text), "r");
    const bool ok = sl_claim_file_read(file, stream, error);
    fclose(stream);
    return ok;
}

sl_goal read_goal(sl_claim_file *file, const char *claim)
{
    char *text = text_format("claim c: %s", claim);
    sl_error error;
    if (!read_claims(file, text, &error)) {
        tap_note("%s: %s", claim, error.message);
        abort();
    }
    sl_free(text);
    const sl_comparison *c = file->items->comparisons;
    return (sl_goal){sl_sub(c->left, c->right), c->relation == SL_GREATER, file->items->domain};
}
