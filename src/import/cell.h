/* One field of a table or item of a list: what it is, and its value. */
#ifndef IMPORT_CELL_H
#define IMPORT_CELL_H

#include <stdint.h>

#include "src/import/table.h"

/* A stretch of the decoded text, whose limit fits 32 bits. */
typedef struct {
    uint32_t start, length;
} cell;

typedef enum {
    CELL_EMPTY,
    CELL_WORD,
    CELL_BROKEN, /* stands where a number was meant: 1.2.3, 5kg, NaN, #DIV/0!, ... */
    CELL_NUMBER
} cell_kind;

typedef enum {
    MARK_NONE,
    MARK_POINT,
    MARK_COMMA,
    MARK_COMMA_OR_THOUSANDS /* 1,234 */
} decimal_mark;

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_one_of(char c, const char *set)
{
    for (; *set != '\0'; set++)
        if (*set == c)
            return true;
    return false;
}

/* Whether a number starts at `p`, in terminated text. */
bool starts_number(const char *p);

/* Whether `p`, in terminated text, starts with a spreadsheet's error value such as #N/A. */
bool starts_sheet_error(const char *p);

cell_kind cell_classify(const char *text, cell field, import_decimal decimal);

/* If the cell is a number, puts it in `out` as a certificate spells it. Both outputs may be NULL.
 */
bool cell_number(text_buffer *out, decimal_mark *mark, const char *text, cell field,
                 import_decimal decimal);

/* How well the cell names a column: 2 if it is `name` in any case, 1 if one of its words is, as in
 * "x (m)", "t_i" or "pos.x", else 0. */
int cell_names(const char *text, cell field, const char *name);

#endif
