#include "src/claims/labels.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/claims/faults.h"

char *text_between(const char *start, const char *end)
{
    char *text = sl_allocate((size_t)(end - start) + 1, 1), *out = text;
    const char *last_end = start;
    for (sl_token t = sl_token_at(start); t.start < end; t = sl_token_at(last_end)) {
        if (t.start != last_end)
            *out++ = ' ';
        memcpy(out, t.start, t.length);
        out += t.length;
        last_end = t.start + t.length;
    }
    return text;
}

static sl_item *last_item(const label_reader *reader)
{
    return &reader->file->items[reader->file->count - 1];
}

static void set_text(char **field, char *text)
{
    sl_free(*field);
    *field = text;
}

static bool accept(label_reader *reader, const char *text)
{
    const bool is_next = sl_token_is(reader->token, text);
    if (is_next)
        reader->token = sl_token_after(reader->token);
    return is_next;
}

static bool unexpected(label_reader *reader, const char *expected)
{
    return set_fault(&reader->fault, SL_UNEXPECTED_TOKEN, reader->token, "%s", expected);
}

static bool at_end(label_reader *reader)
{
    return reader->token.kind == SL_TOKEN_END || unexpected(reader, "the end of the statement");
}

/* The slot that holds the next token as a name, or the empty one where it belongs. */
static uint16_t *slot_for(const label_reader *reader, name_table *table)
{
    const sl_token name = reader->token;
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.length; i++)
        hash = (hash ^ (unsigned char)name.start[i]) * 16777619U;
    size_t slot = hash % NAME_SLOTS;
    while (table->slots[slot] != 0 &&
           !sl_token_is(name, reader->file->items[table->slots[slot] - 1].name))
        slot = (slot + 1) % NAME_SLOTS;
    return &table->slots[slot];
}

/* A claim's name may have more characters than a word. */
static void widen_name(label_reader *reader)
{
    const size_t length = sl_word_length(reader->token.start, "'-.");
    if (reader->token.kind != SL_TOKEN_END && length > 0)
        reader->token = (sl_token){SL_TOKEN_WORD, reader->token.start, length, NULL};
}

static bool read_name(label_reader *reader, name_table *table)
{
    const sl_token name = reader->token;
    if (name.kind != SL_TOKEN_WORD)
        return unexpected(reader, "a name");
    if (!check_name_length(&reader->fault, name))
        return false;
    uint16_t *slot = slot_for(reader, table);
    if (*slot != 0) {
        const sl_item *earlier = &reader->file->items[*slot - 1];
        return set_fault(&reader->fault, SL_MISUSE, name, "the name '%s' is taken, on line %ld",
                         earlier->name, earlier->line);
    }
    set_text(&last_item(reader)->name, sl_copy_text(name.start, name.length));
    *slot = (uint16_t)reader->file->count;
    reader->token = sl_token_after(name);
    return true;
}

/* Strings in a row are joined by spaces. */
static bool read_prose(label_reader *reader, char **field)
{
    if (reader->token.kind != SL_TOKEN_STRING)
        return unexpected(reader, "text in double quotes");
    const char *start = reader->token.start;
    while (reader->token.kind == SL_TOKEN_STRING)
        reader->token = sl_token_after(reader->token);
    char *text = text_between(start, reader->token.start), *out = text;
    for (const char *p = text; *p != '\0'; p++)
        if (*p != '"')
            *out++ = *p;
    *out = '\0';
    set_text(field, text);
    return true;
}

static bool read_heading(label_reader *reader)
{
    widen_name(reader);
    return read_name(reader, &reader->claims) &&
           (reader->token.kind != SL_TOKEN_STRING ||
            read_prose(reader, &last_item(reader)->place)) &&
           (accept(reader, ":") || unexpected(reader, "':'"));
}

bool read_labels(label_reader *reader)
{
    static const char *const words[] = {"let", "claim", "erratum", "unchecked", "section", "note"};
    sl_item *item = last_item(reader);
    sl_item_kind kind = SL_ITEM_LET;
    while (!accept(reader, words[kind]))
        if (kind++ == SL_ITEM_NOTE)
            return unexpected(reader, "let, claim or erratum, or an indented line");
    item->kind = kind;
    switch (kind) {
    case SL_ITEM_LET:
        return read_name(reader, &reader->lets);
    case SL_ITEM_CLAIM:
    case SL_ITEM_ERRATUM:
        return read_heading(reader);
    case SL_ITEM_UNCHECKED:
        return read_heading(reader) && read_prose(reader, &item->text) && at_end(reader);
    default:
        return read_prose(reader, &item->text) && at_end(reader);
    }
}

static bool read_step(label_reader *reader)
{
    const sl_claim_file *file = reader->file;
    sl_item *item = last_item(reader);
    widen_name(reader);
    const size_t number = *slot_for(reader, &reader->claims);
    if (number == 0 || number == file->count || file->items[number - 1].kind != SL_ITEM_CLAIM)
        return unexpected(reader, "the name of an earlier claim");
    if (file->theory.claims[file->items[number - 1].claim].instance_count > 1)
        return set_fault(&reader->fault, SL_MISUSE, reader->token,
                         "a claim over whole numbers cannot be a step");
    if (item->step_count == SL_MAX_STEPS)
        return set_fault(&reader->fault, SL_MISUSE, reader->token, "past the limit of %d steps",
                         SL_MAX_STEPS);
    item->steps[item->step_count++] = number - 1;
    reader->token = sl_token_after(reader->token);
    return true;
}

bool read_steps(label_reader *reader)
{
    const sl_token by = reader->token;
    if (!accept(reader, "by"))
        return true;
    if (last_item(reader)->kind == SL_ITEM_ERRATUM)
        return set_fault(&reader->fault, SL_MISUSE, by,
                         "an erratum needs a witness, and takes no steps");
    do {
        if (!read_step(reader))
            return false;
    } while (accept(reader, ","));
    return at_end(reader);
}
