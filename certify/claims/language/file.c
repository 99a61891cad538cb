/* The statements of a claim file. */
#include "certify/claims/language/file.h"

#include <string.h>

#include "certify/claims/language/parser.h"
#include "certify/core/memory.h"

void sl_claim_file_init(sl_claim_file *file, const char *folder)
{
    *file = (sl_claim_file){.pool = sl_pool_new(),
                            .sources.folder = sl_copy_text(folder, strlen(folder))};
    file->pool->quantity = sl_sources_evaluate;
    file->pool->context = &file->sources;
}

void sl_claim_file_clear(sl_claim_file *file)
{
    for (size_t i = 0; i < file->count; i++) {
        sl_item *item = &file->items[i];
        sl_free(item->name);
        sl_free(item->place);
        sl_free(item->text);
        sl_free(item->comparisons);
        sl_free(item->instances);
        for (int j = 0; j < SL_MAX_QUANTIFIERS; j++)
            sl_free(item->variables[j]);
    }
    sl_free(file->items);
    sl_free(file->faulty_line);
    sl_free(file->unknown_name);
    sl_sources_clear(&file->sources);
    sl_pool_free(file->pool);
}

static void set_text(char **field, char *text)
{
    sl_free(*field);
    *field = text;
}

static sl_item *new_item(sl_claim_file *file, sl_item_kind kind, long line)
{
    file->items = sl_reserve(file->items, &file->capacity, file->count + 1, sizeof(sl_item));
    sl_item *item = &file->items[file->count++];
    *item = (sl_item){kind, line, .name = sl_copy_text("", 0), .place = sl_copy_text("", 0),
                      .text = sl_copy_text("", 0)};
    return item;
}

/* Takes the name of the file's last item, which must be new in `table`. */
static bool take_name(sl_parser *parser, const sl_names *table, sl_item *item)
{
    const sl_token name = parser->lexer.token;
    if (name.kind != SL_TOKEN_WORD || name.length > SL_MAX_NAME_BYTES)
        return sl_check_name(parser, &name);
    const sl_item *earlier = sl_find_item(parser, table, &name);
    if (earlier != NULL)
        return sl_blame(&parser->lexer, name.start, "the name '%s' is taken, on line %ld",
                        earlier->name, earlier->line);
    set_text(&item->name, sl_copy_text(name.start, name.length));
    sl_lexer_advance(&parser->lexer);
    return true;
}

static bool declare(sl_parser *parser, const sl_token *name)
{
    if (name->kind == SL_TOKEN_WORD && sl_find_variable(parser, name) >= 0)
        return sl_blame(&parser->lexer, name->start, "this variable is named twice");
    return sl_push_variable(parser, name);
}

static bool parse_let(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    if (!sl_check_name(parser, &lexer->token) || !take_name(parser, &parser->lets, item))
        return false;
    if (sl_accept(lexer, "(")) {
        do {
            if (item->parameter_count++ == SL_MAX_PARAMETERS)
                return sl_past_limit(lexer, SL_MAX_PARAMETERS, "parameters");
            if (!declare(parser, &lexer->token))
                return false;
            sl_lexer_advance(lexer);
        } while (sl_accept(lexer, ","));
        if (!sl_expect(lexer, ")"))
            return false;
    }
    if (!sl_expect(lexer, "=") || (item->body = sl_parse_expression(parser)) == NULL)
        return false;
    set_text(&item->text, sl_lexer_text_since(lexer, start));
    sl_enter_item(parser, &parser->lets);
    return true;
}

/* {a..b}, after its bracket */
static bool parse_whole_ends(sl_parser *parser, sl_range *range)
{
    return (range->end[SL_LOW] = sl_parse_expression(parser)) != NULL &&
           sl_expect(&parser->lexer, "..") &&
           (range->end[SL_HIGH] = sl_parse_expression(parser)) != NULL &&
           sl_expect(&parser->lexer, "}");
}

static bool parse_real_ends(sl_parser *parser, sl_range *range)
{
    sl_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    if (!(range->open[SL_LOW] = sl_accept(lexer, "(")) && !sl_accept(lexer, "["))
        return sl_unexpected(lexer, "'[', '(' or '{'");
    if ((range->end[SL_LOW] = sl_parse_end(parser, SL_LOW)) == NULL || !sl_expect(lexer, ",") ||
        (range->end[SL_HIGH] = sl_parse_end(parser, SL_HIGH)) == NULL)
        return false;
    if (!(range->open[SL_HIGH] = sl_accept(lexer, ")")) && !sl_accept(lexer, "]"))
        return sl_unexpected(lexer, "']' or ')'");
    for (int side = SL_LOW; side <= SL_HIGH; side++)
        if (sl_is_infinite(range->end[side]) && !range->open[side])
            return sl_blame(lexer, start, "an infinite end needs a round bracket");
    return true;
}

static bool parse_range(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    const sl_token name = lexer->token;
    const int i = item->ranges.count;
    if (i == SL_MAX_QUANTIFIERS)
        return sl_past_limit(lexer, SL_MAX_QUANTIFIERS, "variables");
    if (!sl_check_name(parser, &name))
        return false;
    sl_lexer_advance(lexer);
    if (!sl_expect(lexer, "in"))
        return false;
    item->is_whole[i] = sl_accept(lexer, "{");
    if (!(item->is_whole[i] ? parse_whole_ends : parse_real_ends)(parser, &item->ranges.range[i]))
        return false;
    item->variables[item->ranges.count++] = sl_copy_text(name.start, name.length);
    return declare(parser, &name);
}

static bool parse_step(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    sl_lexer_widen_name(lexer);
    const sl_item *step = sl_find_item(parser, &parser->claims, &lexer->token);
    if (step == NULL || step->kind != SL_ITEM_CLAIM)
        return sl_unexpected(lexer, "the name of an earlier claim");
    if (step->instance_count > 1)
        return sl_blame(lexer, lexer->token.start, "a claim over whole numbers cannot be a step");
    if (item->step_count == SL_MAX_STEPS)
        return sl_past_limit(lexer, SL_MAX_STEPS, "steps");
    item->steps[item->step_count++] = (size_t)(step - parser->file->items);
    sl_lexer_advance(lexer);
    return true;
}

static bool parse_list(sl_parser *parser, sl_item *item, bool (*parse)(sl_parser *, sl_item *))
{
    bool ok;
    while ((ok = parse(parser, item)) && sl_accept(&parser->lexer, ","))
        continue;
    return ok;
}

static bool parse_assertion(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    item->comparisons = sl_allocate(SL_MAX_COMPARISONS, sizeof(sl_comparison));
    while (sl_accept(lexer, "forall"))
        if (!parse_list(parser, item, parse_range) || !sl_expect(lexer, ":"))
            return false;
    if (!sl_parse_comparisons(parser, item) || !sl_list_instances(parser, item, start))
        return false;
    set_text(&item->text, sl_lexer_text_since(lexer, start));
    if (item->kind == SL_ITEM_ERRATUM && sl_token_is(&lexer->token, "by"))
        return sl_blame(lexer, lexer->token.start,
                        "an erratum needs a witness, and takes no steps");
    return !sl_accept(lexer, "by") || parse_list(parser, item, parse_step);
}

/* Strings in a row are joined by spaces. */
static bool parse_prose(sl_lexer *lexer, char **field)
{
    if (lexer->token.kind != SL_TOKEN_STRING)
        return sl_unexpected(lexer, "text in double quotes");
    const char *start = lexer->token.start;
    while (lexer->token.kind == SL_TOKEN_STRING)
        sl_lexer_advance(lexer);
    char *text = sl_lexer_text_since(lexer, start), *out = text;
    for (const char *p = text; *p != '\0'; p++)
        if (*p != '"')
            *out++ = *p;
    *out = '\0';
    set_text(field, text);
    return true;
}

static bool parse_named(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    sl_lexer_widen_name(lexer);
    if (!take_name(parser, &parser->claims, item) ||
        (lexer->token.kind == SL_TOKEN_STRING && !parse_prose(lexer, &item->place)) ||
        !sl_expect(lexer, ":") ||
        !(sl_item_is_decided(item) ? parse_assertion(parser, item)
                                   : parse_prose(lexer, &item->text)))
        return false;
    sl_enter_item(parser, &parser->claims);
    return true;
}

static bool parse_statement(sl_parser *parser, long line)
{
    static const char *const words[] = {"let", "claim", "erratum", "unchecked", "section", "note"};
    sl_lexer *lexer = &parser->lexer;
    if (parser->file->count == SL_MAX_STATEMENTS)
        return sl_past_limit(lexer, SL_MAX_STATEMENTS, "statements");
    sl_item_kind kind = SL_ITEM_LET;
    while (!sl_accept(lexer, words[kind]))
        if (kind++ == SL_ITEM_NOTE)
            return sl_unexpected(lexer, "let, claim or erratum, or an indented line");
    sl_item *item = new_item(parser->file, kind, line);
    parser->scope_size = 0;
    if (kind == SL_ITEM_SECTION || kind == SL_ITEM_NOTE)
        return parse_prose(lexer, &item->text);
    return (kind == SL_ITEM_LET ? parse_let : parse_named)(parser, item);
}

static bool at_end(sl_lexer *lexer)
{
    return lexer->token.kind == SL_TOKEN_END || sl_unexpected(lexer, "the end of the statement");
}

static bool parse_statements(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    const char *counted = lexer->text;
    bool has_claim = false;
    for (long line = 1; sl_lexer_next_statement(lexer);) {
        for (; counted < lexer->token.start; counted++)
            line += *counted == '\n';
        if (!parse_statement(parser, line) || !at_end(lexer))
            return false;
        has_claim |= sl_item_is_decided(&parser->file->items[parser->file->count - 1]);
    }
    return has_claim || sl_fail(lexer->error, 0, "the file has no claim and no erratum");
}

static bool parse_lone_expression(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    sl_item *item = new_item(parser->file, SL_ITEM_CLAIM, 0);
    item->comparisons = sl_allocate(1, sizeof(sl_comparison));
    item->comparison_count = 1;
    sl_lexer_next_statement(lexer);
    const char *start = lexer->token.start;
    if ((item->comparisons->left = sl_parse_expression(parser)) == NULL ||
        !sl_list_instances(parser, item, start))
        return false;
    set_text(&item->text, sl_lexer_text_since(lexer, start));
    return !sl_lexer_next_statement(lexer) || sl_unexpected(lexer, "the end of the expression");
}

static bool read_with(bool (*parse)(sl_parser *), sl_claim_file *file, FILE *stream,
                      sl_error *error)
{
    sl_parser *parser = sl_allocate(1, sizeof(sl_parser));
    parser->file = file;
    const bool ok = sl_lexer_read(&parser->lexer, stream, error) && parse(parser);
    if (parser->lexer.blamed != NULL)
        file->faulty_line = sl_lexer_locate(&parser->lexer);
    file->node_count = file->pool->count;
    sl_free(parser->lexer.text);
    sl_free(parser);
    return ok;
}

bool sl_claim_file_read(sl_claim_file *file, FILE *stream, sl_error *error)
{
    return read_with(parse_statements, file, stream, error);
}

bool sl_claim_file_read_expression(sl_claim_file *file, FILE *stream, sl_error *error)
{
    return read_with(parse_lone_expression, file, stream, error);
}
