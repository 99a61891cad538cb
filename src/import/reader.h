/* A user's table or pasted list, as exact numbers. docs/import.md lists the forms. */
#ifndef IMPORT_READER_H
#define IMPORT_READER_H

#include "certify/core/angle.h"
#include "certify/reader/numbers.h"
#include "src/cli/text.h"

enum {
    IMPORT_MAX_BYTES = 128 << 20,
    IMPORT_MAX_CELLS = 10000000, /* in a list, brackets and keys count too */
    IMPORT_MAX_NESTING = 32
};

typedef enum { IMPORT_POINTS, IMPORT_T_VALUES } import_content;

/* In the order in which they are preferred when several fit. */
typedef enum {
    SEPARATOR_DETECT,
    SEPARATOR_TAB,
    SEPARATOR_SEMICOLON,
    SEPARATOR_BAR,
    SEPARATOR_COMMA,
    SEPARATOR_SPACE
} import_separator;

typedef enum { DECIMAL_DETECT, DECIMAL_POINT, DECIMAL_COMMA } import_decimal;

/* All zeros reads points and detects everything. */
typedef struct {
    import_content content;
    const sl_angle *theta; /* NULL, or what a theta in the file is held against */
    const sl_angle *arc;   /* NULL, or what a number of agents in the file is held against */
    import_separator separator;
    import_decimal decimal;
    const char *columns;  /* NULL, or names or positions from 1, with a comma between two */
    const char *encoding; /* NULL, or a name that iconv knows */
    bool has_skip;
    size_t skip; /* lines to pass over at the top */
    bool transpose;
} import_options;

/* All zeros is empty. */
typedef struct {
    sl_numbers numbers; /* t_1 t_2 ..., or x_1 y_1 ... without a first row at the origin */
    text_buffer notes;  /* how the file was read and what was left out; each ends in '\n' */
} import_table;

/* Reads `size` bytes, which need no terminator, into an empty table. Prints nothing. Clear the
 * table even after a failure. Not for several threads at once. */
bool import_table_parse(import_table *table, const char *data, size_t size,
                        const import_options *options, sl_error *error);

void import_table_clear(import_table *table);

#endif
