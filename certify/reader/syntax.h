/* What certificates of every kind share: the header, statements, claim lines, rows and `end`.
 * Every error from this file names its line. */
#ifndef SL_READER_SYNTAX_H
#define SL_READER_SYNTAX_H

#include "certify/core/angle.h"
#include "certify/core/enclosure.h"
#include "certify/reader/lines.h"
#include "certify/reader/numbers.h"

enum { SL_FORMAT_VERSION = 1 };

typedef enum { SL_KIND_EPS, SL_KIND_POLYLINE, SL_KIND_OPTIMUM } sl_kind;

/* A line that is not blank, in lower case and without its comment. Valid until the next read. */
typedef struct {
    char *keyword; /* the first word */
    char *rest;    /* all after it, trimmed; may be empty */
    long line;
} sl_statement;

/* `claim QUANTITY RELATION NUMBER` */
typedef struct {
    size_t quantity; /* an index into the names that its kind allows */
    sl_relation relation;
    mpq_t bound;
    long line;
} sl_bound_claim;

/* All zeros is the empty list. */
typedef struct {
    sl_bound_claim *items;
    size_t count, capacity;
} sl_bound_claims;

const char *sl_kind_name(sl_kind kind);

/* Reads the lines `shoreline-certificate 1` and `kind ...`. */
bool sl_read_header(sl_kind *kind, sl_lines *lines, sl_error *error);

/* Reads the next statement. The file may not end here: `expected` says what is missing if so. */
bool sl_read_statement(sl_statement *statement, sl_lines *lines, const char *expected,
                       sl_error *error);

bool sl_statement_is(const sl_statement *statement, const char *keyword);

/* For keywords that may stand once: sets `*seen`, and fails if it was set. */
bool sl_statement_once(bool *seen, const sl_statement *statement, sl_error *error);

/* Read the rest of a statement. An arc is an angle in (0, 2*pi]. */
bool sl_statement_angle(sl_angle *angle, const sl_statement *statement, sl_error *error);
bool sl_statement_arc(sl_angle *arc, const sl_statement *statement, sl_error *error);
bool sl_statement_rational(mpq_t value, const sl_statement *statement, sl_error *error);
bool sl_statement_count(size_t *count, const sl_statement *statement, size_t most, sl_error *error);

/* Appends the claim in `statement`, about one of the `name_count` quantities in `names`. */
bool sl_statement_claim(sl_bound_claims *claims, const sl_statement *statement,
                        const char *const *names, size_t name_count, sl_error *error);
void sl_bound_claims_clear(sl_bound_claims *claims);

/* Appends `rows` lines of `columns` numbers each. */
bool sl_read_rows(sl_numbers *numbers, sl_lines *lines, size_t rows, size_t columns,
                  sl_error *error);

/* Reads `end`, after which only comments and blank lines may follow. */
bool sl_read_end(sl_lines *lines, sl_error *error);

#endif
