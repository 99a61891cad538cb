/* The tokens of a claim file, whose text ends each line with a newline. */
#ifndef SL_CLAIMS_LEXER_H
#define SL_CLAIMS_LEXER_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    SL_TOKEN_END, /* of the statement: what follows starts one, or is the end of the file */
    SL_TOKEN_NUMBER,
    SL_TOKEN_WORD,
    SL_TOKEN_STRING, /* with its quotes */
    SL_TOKEN_SYMBOL
} sl_token_kind;

typedef struct {
    sl_token_kind kind;
    const char *start; /* in the text */
    size_t length;
    const char *spelling; /* the ASCII for a Unicode symbol, or NULL */
} sl_token;

/* The first token from p on, past blanks and comments; and the next one in the same statement. */
sl_token sl_token_at(const char *p);
sl_token sl_token_after(sl_token token);

bool sl_token_is(sl_token token, const char *text);
bool sl_token_is_keyword(sl_token token);
bool sl_same_text(sl_token a, sl_token b);

/* The bytes of a run of letters, digits and the characters in `also`. */
size_t sl_word_length(const char *start, const char *also);

#endif
