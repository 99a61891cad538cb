/* One field of a table or item of a list: what it is, and its value. */
#ifndef IMPORT_CELLS_CELL_H
#define IMPORT_CELLS_CELL_H

#include <stdint.h>

#include "src/import/reader.h"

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

static inline cell cell_between(const char *text, const char *begin, const char *end)
{
    return (cell){(uint32_t)(begin - text), (uint32_t)(end - begin)};
}

/* Whether the cell starts inside the other, and not at either end. */
static inline bool lies_within(cell field, cell stretch)
{
    return field.start > stretch.start && field.start < stretch.start + stretch.length;
}

/* As cell_between, without spaces at either end. */
cell cell_trimmed(const char *text, const char *begin, const char *end);

/* From `p` to the end of its line, trimmed. */
cell rest_of_line(const char *text, const char *p);

/* What programs print in place of the rows that they leave out, for cell_is_among. */
#define ELLIPSES ".. ... \u2026 \u22EE \u22EF \u22F1 "

/* All that a row of empty cells is made of. */
#define SEPARATOR_MARKS ",;| \t\""

bool cell_consists_of(const char *text, cell field, const char *set);

/* Whether it is nothing but digits, and not empty. */
bool cell_is_whole(const char *text, cell field);

bool cell_has(const char *text, cell field, const char *part);

/* How many of its characters are in the set. */
size_t cell_count_of(const char *text, cell field, const char *set);

/* Whether it is a row's number as R and others print it: [3], [3,] or 3: */
bool cell_is_row_number(const char *text, cell field);

/* Whether the cell is one of the words, which have a space after each. Case does not count. */
bool cell_is_among(const char *text, cell field, const char *words);

/* Whether two cells have the same text, in any case. */
bool cells_agree(const char *text, cell first, cell second);

/* Whether a number starts at `p`, in terminated text. */
bool starts_number(const char *p);

/* Whether `p`, in terminated text, starts with a spreadsheet's error value such as #N/A. */
bool starts_sheet_error(const char *p);

cell_kind cell_classify(const char *text, cell field, import_decimal decimal);

/* If the cell is a number, puts it in `out` as a certificate spells it. Both outputs may be NULL.
 */
bool cell_number(text_buffer *out, decimal_mark *mark, const char *text, cell field,
                 import_decimal decimal);

/* Whether the cell is such a number or a multiple of pi. */
bool cell_angle(sl_angle *angle, const char *text, cell field);

/* The value of a number, roughly; NaN for any other cell. */
double cell_approximate(const char *text, cell field, import_decimal decimal);

#endif
