#include "src/claims/certificates.h"

#include <errno.h>
#include <string.h>

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"
#include "src/cli/text.h"

char *sl_certificate_name(const sl_claim_file *file, size_t source)
{
    const sl_token name = file->theory.sources.items[source].name;
    return sl_copy_text(name.start + 1, name.length - 2);
}

static bool read_source(sl_source *source, const char *folder, const char *name, sl_error *error)
{
    if (source->digits > 0)
        return true;
    char *path = text_format("%s%s", name[0] == '/' ? "" : folder, name);
    FILE *stream = fopen(path, "rb");
    sl_error cause = {0};
    const bool ok = stream != NULL ? sl_source_read(source, stream, &cause)
                                   : sl_fail(&cause, 0, "cannot open: %s", strerror(errno));
    if (stream != NULL)
        fclose(stream);
    sl_free(path);
    if (!ok && cause.line > 0)
        return sl_fail(error, 0, "%.100s:%ld: %.250s", name, cause.line, cause.message);
    return ok || sl_fail(error, 0, "%.100s: %.250s", name, cause.message);
}

typedef struct {
    sl_certificate_uses *uses;
    sl_claim_file *file;
    sl_error *error;
    bool failed;
} opening;

static bool open_quantity(const opening *o, sl_expr quantity, const char *name)
{
    sl_sources *sources = &o->file->theory.sources;
    const int index = quantity->index / SL_QUANTITY_FUNCTIONS;
    const sl_certificate *certificate = sources->items[index].certificate;
    if (!read_source(&sources->items[index], o->file->folder, name, o->error))
        return false;
    o->uses->is_used[index] = true;
    if (certificate->verdict != SL_PROVED && o->uses->unproved < 0)
        o->uses->unproved = index;
    return certificate->verdict != SL_PROVED ||
           sl_resolve_quantity(sources, quantity)->op != SL_INVALID ||
           sl_fail(o->error, 0, "%.100s: this certificate of kind %s has no %s", name,
                   sl_kind_name(certificate->kind),
                   sl_quantity_names[quantity->index % SL_QUANTITY_FUNCTIONS]);
}

static sl_expr visit(sl_walk *walk, sl_expr e)
{
    opening *o = walk->context;
    if (e->op == SL_QUANTITY && !o->failed) {
        char *name = sl_certificate_name(o->file, (size_t)(e->index / SL_QUANTITY_FUNCTIONS));
        o->failed = !open_quantity(o, e, name);
        sl_free(name);
    }
    return sl_rebuild(walk, e, sl_visit(walk, e->a));
}

static void open_all(opening *o, const sl_item *item)
{
    const sl_assertion *assertion = &o->file->theory.claims[item->claim].assertion;
    for (int i = 0; i < assertion->ranges.count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            sl_walk_over(assertion->ranges.range[i].end[side], SL_BIT(SL_QUANTITY), visit, o);
    for (int i = 0; i < assertion->count; i++) {
        sl_walk_over(assertion->comparisons[i].left, SL_BIT(SL_QUANTITY), visit, o);
        sl_walk_over(assertion->comparisons[i].right, SL_BIT(SL_QUANTITY), visit, o);
    }
}

bool sl_open_certificates(sl_certificate_uses *uses, sl_claim_file *file, const sl_item *item,
                          sl_error *error)
{
    *uses = (sl_certificate_uses){.unproved = -1};
    opening o = {uses, file, error, false};
    open_all(&o, item);
    const int unproved = uses->unproved;
    /* A step that fails for its own certificate is reported as a step. */
    opening of_steps = {uses, file, &(sl_error){0}, false};
    for (int i = 0; i < item->step_count; i++)
        open_all(&of_steps, &file->items[item->steps[i]]);
    uses->unproved = unproved;
    return !o.failed;
}
