/* The tokens of a claim file. */
#ifndef SL_CLAIMS_LEXER_H
#define SL_CLAIMS_LEXER_H

#include <stdio.h>

#include "certify/core/error.h"

typedef enum {
    SL_TOKEN_END, /* of the statement: what follows starts one, or is the end of the file */
    SL_TOKEN_NUMBER,
    SL_TOKEN_WORD,
    SL_TOKEN_STRING, /* with its quotes */
    SL_TOKEN_SYMBOL,
    SL_TOKEN_BAD
} sl_token_kind;

typedef struct {
    sl_token_kind kind;
    const char *start; /* in the text */
    size_t length;
    const char *spelling; /* the ASCII for a Unicode symbol, or NULL */
} sl_token;

typedef struct {
    char *text;           /* the whole file; each line ends in a newline */
    sl_token token;       /* the next to be taken */
    const char *last_end; /* of the last token taken */
    const char *blamed;   /* where the error is; NULL if there is none */
    sl_error *error;
} sl_lexer;

/* Release `text` with sl_free, even after a failure. */
bool sl_lexer_read(sl_lexer *lexer, FILE *stream, sl_error *error);

/* At the end of a statement, moves to the first token of the next. False if there is none. */
bool sl_lexer_next_statement(sl_lexer *lexer);

void sl_lexer_advance(sl_lexer *lexer);

/* The token after `token`. */
sl_token sl_token_after(const sl_token *token);

/* Makes the next token the longest run of the characters of a claim's name. */
void sl_lexer_widen_name(sl_lexer *lexer);

bool sl_token_is(const sl_token *token, const char *text);
bool sl_token_is_keyword(const sl_token *token);

/* Takes the token if it is this word or symbol. */
bool sl_accept(sl_lexer *lexer, const char *text);

/* These four return false on an error. Only the first error is kept. */
bool sl_expect(sl_lexer *lexer, const char *text);
bool sl_unexpected(sl_lexer *lexer, const char *expected);
bool sl_past_limit(sl_lexer *lexer, int limit, const char *of_what);
bool sl_blame(sl_lexer *lexer, const char *where, const char *format, ...) SL_PRINTF(3, 4);

/* The tokens from `start` to the last one taken, on one line. Release it with sl_free. */
char *sl_lexer_text_since(const sl_lexer *lexer, const char *start);

/* Gives the error its line and column, and returns that line. Release it with sl_free. */
char *sl_lexer_locate(const sl_lexer *lexer);

#endif
