/* The names of lets, claims and variables. */
#include "certify/claims/language/parser.h"

#include <string.h>

/* The slot that holds this name, or the empty one where it belongs. */
static size_t slot_for(const sl_parser *parser, const sl_names *table, const char *name,
                       size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)name[i]) * 16777619U;
    size_t slot = hash % SL_NAME_SLOTS;
    for (; table->slots[slot] != 0; slot = (slot + 1) % SL_NAME_SLOTS) {
        const char *known = parser->file->items[table->slots[slot] - 1].name;
        if (strncmp(known, name, length) == 0 && known[length] == '\0')
            break;
    }
    return slot;
}

const sl_item *sl_find_item(const sl_parser *parser, const sl_names *table, const sl_token *name)
{
    const size_t number = table->slots[slot_for(parser, table, name->start, name->length)];
    return number != 0 ? &parser->file->items[number - 1] : NULL;
}

void sl_enter_item(const sl_parser *parser, sl_names *table)
{
    const char *name = parser->file->items[parser->file->count - 1].name;
    table->slots[slot_for(parser, table, name, strlen(name))] = (uint16_t)parser->file->count;
}

int sl_find_variable(const sl_parser *parser, const sl_token *name)
{
    int i = parser->scope_size - 1;
    while (i >= 0 && (parser->scope[i].length != name->length ||
                      memcmp(parser->scope[i].start, name->start, name->length) != 0))
        i--;
    return i;
}

bool sl_check_name(sl_parser *parser, const sl_token *name)
{
    sl_lexer *lexer = &parser->lexer;
    if (name->kind != SL_TOKEN_WORD) {
        lexer->token = *name;
        return sl_unexpected(lexer, "a name");
    }
    if (name->length > SL_MAX_NAME_BYTES)
        return sl_blame(lexer, name->start, "a name is past the limit of %d bytes",
                        SL_MAX_NAME_BYTES);
    if (sl_token_is_keyword(name) || sl_is_reserved(name))
        return sl_blame(lexer, name->start, "'%.*s' is a word of the language; choose another name",
                        (int)name->length, name->start);
    return true;
}

bool sl_push_variable(sl_parser *parser, const sl_token *name)
{
    if (!sl_check_name(parser, name))
        return false;
    if (parser->scope_size == SL_MAX_SCOPE)
        return sl_blame(&parser->lexer, name->start, "past the limit of %d variables in scope",
                        SL_MAX_SCOPE);
    parser->scope[parser->scope_size++] = *name;
    return true;
}
