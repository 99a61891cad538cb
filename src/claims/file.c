#include "src/claims/file.h"

#include <string.h>

#include "certify/core/memory.h"
#include "certify/reader/lines.h"
#include "src/claims/faults.h"
#include "src/claims/labels.h"
#include "src/cli/text.h"
#include "src/prover/advice.h"

void sl_claim_file_init(sl_claim_file *file, const char *folder)
{
    *file = (sl_claim_file){.pool = sl_pool_new(&sl_usual_adviser),
                            .folder = sl_copy_text(folder, strlen(folder))};
}

void sl_claim_file_clear(sl_claim_file *file)
{
    for (size_t i = 0; i < file->count; i++) {
        sl_item *item = &file->items[i];
        sl_free(item->name);
        sl_free(item->place);
        sl_free(item->text);
        for (int j = 0; j < SL_MAX_QUANTIFIERS; j++)
            sl_free(item->variables[j]);
    }
    sl_free(file->items);
    sl_free(file->faulty_line);
    sl_free(file->folder);
    sl_theory_clear(&file->theory);
    sl_pool_free(file->pool);
    sl_free(file->text);
}

static bool read_text(sl_claim_file *file, FILE *stream, sl_error *error)
{
    text_buffer text = {0};
    text_append(&text, "", 0);
    sl_lines lines;
    sl_lines_init(&lines, stream);
    sl_line_status status;
    while ((status = sl_lines_next(&lines, error)) == SL_LINE_READ &&
           text.size <= SL_MAX_FILE_BYTES) {
        text_append(&text, lines.text, strlen(lines.text));
        text_append(&text, "\n", 1);
    }
    sl_lines_clear(&lines);
    file->text = text.data;
    sl_theory_init(&file->theory, file->pool, file->text);
    return status != SL_LINE_FAILED &&
           (text.size <= SL_MAX_FILE_BYTES ||
            sl_fail(error, 0, "the file is past the limit of %d bytes", SL_MAX_FILE_BYTES));
}

static sl_item *new_item(sl_claim_file *file, long line)
{
    file->items = sl_reserve(file->items, &file->capacity, file->count + 1, sizeof(sl_item));
    sl_item *item = &file->items[file->count++];
    *item = (sl_item){SL_ITEM_CLAIM, line, .name = sl_copy_text("", 0),
                      .place = sl_copy_text("", 0), .text = sl_copy_text("", 0)};
    return item;
}

static bool take_text(sl_item *item, sl_syntax_fault *fault, const char *start, const char *end)
{
    sl_free(item->text);
    item->text = text_between(start, end);
    for (sl_token t = sl_token_at(start); t.start < end; t = sl_token_at(t.start + t.length))
        if (t.kind == SL_TOKEN_WORD && !check_name_length(fault, t))
            return false;
    return true;
}

/* A fault in the first instance is found now, so that the file is refused with its place. */
static bool check_first_instance(sl_syntax_fault *fault, const sl_claim *claim, const sl_pool *pool)
{
    const sl_assertion *assertion = &claim->assertion;
    for (int i = 0; i < assertion->ranges.count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            sl_instantiate(assertion->ranges.range[i].end[side], claim, claim->instances);
    for (int i = 0; i < assertion->count; i++) {
        const sl_comparison *c = &assertion->comparisons[i];
        sl_expr left = sl_instantiate(c->left, claim, claim->instances);
        if (c->right != NULL)
            sl_instantiate(c->right, claim, claim->instances);
        if (i == 0 && left->terms > SL_MAX_TERMS)
            return set_fault(fault, SL_MISUSE, sl_token_at(claim->start),
                             "past the limit of %d operations, with lets expanded", SL_MAX_TERMS);
    }
    return pool->failure == NULL ||
           set_fault(fault, SL_MISUSE, sl_token_at(claim->start), "%s", pool->failure);
}

/* Makes the item stand for the theory's last claim. */
static bool take_claim(sl_item *item, sl_syntax_fault *fault, const sl_theory *theory)
{
    item->claim = theory->claim_count - 1;
    const sl_claim *claim = &theory->claims[item->claim];
    for (int i = 0; i < claim->assertion.ranges.count; i++)
        item->variables[i] = sl_copy_text(claim->variables[i].start, claim->variables[i].length);
    return take_text(item, fault, claim->start, claim->end) &&
           check_first_instance(fault, claim, theory->pool);
}

static bool read_statement(label_reader *reader, long line)
{
    sl_claim_file *file = reader->file;
    const sl_token first = reader->token;
    if (file->count == SL_MAX_STATEMENTS)
        return set_fault(&reader->fault, SL_MISUSE, first, "past the limit of %d statements",
                         SL_MAX_STATEMENTS);
    sl_item *item = new_item(file, line);
    if (!read_labels(reader) || !sl_theory_read_statement(&file->theory, &reader->fault))
        return false;
    if (item->kind == SL_ITEM_LET)
        return take_text(item, &reader->fault, sl_token_after(first).start, file->theory.unread);
    if (!sl_item_is_decided(item))
        return true;
    if (!take_claim(item, &reader->fault, &file->theory))
        return false;
    const char *end = file->theory.claims[item->claim].end;
    reader->token = sl_token_at(end);
    return end == file->theory.unread || read_steps(reader);
}

bool sl_claim_file_read(sl_claim_file *file, FILE *stream, sl_error *error)
{
    label_reader *reader = sl_allocate(1, sizeof(label_reader));
    reader->file = file;
    bool ok = read_text(file, stream, error);
    const char *start = file->text;
    for (long line = 1;
         ok && (reader->token = sl_token_at(file->theory.unread)).kind != SL_TOKEN_END;) {
        for (; start < reader->token.start; start++)
            line += *start == '\n';
        ok = read_statement(reader, line) || explain_fault(error, file, &reader->fault, start);
    }
    sl_free(reader);
    file->node_count = file->pool->count;
    return ok && (file->theory.claim_count > 0 ||
                  sl_fail(error, 0, "the file has no claim and no erratum"));
}

bool sl_claim_file_read_expression(sl_claim_file *file, FILE *stream, sl_error *error)
{
    sl_syntax_fault fault = {0};
    if (!read_text(file, stream, error))
        return false;
    const bool ok = sl_theory_read_expression(&file->theory, &fault) &&
                    take_claim(new_item(file, 0), &fault, &file->theory);
    file->node_count = file->pool->count;
    return ok || explain_fault(error, file, &fault, file->text);
}
