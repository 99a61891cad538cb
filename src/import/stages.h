/* The stages that follow decoding, in their order. Each fails with the sheet's error set. */
#ifndef IMPORT_STAGES_H
#define IMPORT_STAGES_H

#include "src/import/sheet.h"

/* ---- Cells: from text to rows of cells, and remarks. */

typedef struct {
    remark_role role;
    cell text; /* without the spaces around it */
    cell part; /* the name in a prompt, name or caption; a comment's words; the scale */
} text_line;

/* What the line that starts at `p` is. */
text_line read_line(const sheet *s, const char *p);

/* The start of the next line, or the end of the text. */
const char *next_line(const char *p);

/* A session's log may show several variables. Finds the stretch of text with the wanted one. */
bool find_variable(cell *stretch, sheet *s, const char *start);

/* Whether there is a bracketed list below any titles, and not a table. */
bool holds_list(const sheet *s, const char *start);
bool read_list(sheet *s, const char *start);
bool read_delimited(sheet *s, const char *start);

/* Adds the words of a comment as a last row, split at the separator or else at spaces, if they
 * then pass the test. */
bool split_remark(sheet *s, cell words, bool (*test)(const sheet *s, size_t row));

/* ---- Table: from rows to a rectangle of data, with a name for each column if there is one. */

/* Joins what a narrow screen has wrapped. */
bool unfold_rows(sheet *s);

/* Whether the row has a different cell for each wanted name, and no number. */
bool names_columns(const sheet *s, size_t row);

/* Takes off titles, header and units, and turns a table that lies sideways. */
bool find_table(sheet *s);

/* ---- Meaning: from the rectangle to the wanted columns, with their rows in order. */

/* Leaves out the rows whose labels belong to other variables. */
bool select_rows(sheet *s);

/* Whether the column numbers the rows, rightly or not. */
bool is_index_column(const sheet *s, size_t column);

/* Sets the columns, if --columns gave positions. */
bool choose_by_position(sheet *s);
bool choose_columns(sheet *s);

/* Puts the rows in the order of their index, which must be a whole run. */
bool order_rows(sheet *s);

/* Checks and notes the columns that are neither wanted nor an index. */
bool account_for_columns(sheet *s);

/* Fails if a remark says that the output is shortened, or is no list of values. This needs no
 * table, and explains the failure best if it comes first. */
bool check_for_warnings(const sheet *s);

/* Takes the scale, and fails if a remark describes the columns as something else. */
bool apply_remarks(sheet *s);

/* These hold the table against each size, and --theta against each theta, that a remark states. */
bool check_sizes(sheet *s);
bool check_theta(sheet *s);

double angle_in_radians(const sl_angle *angle);

/* The last theta that the remarks state, or NaN. */
double stated_theta(const sheet *s);

/* Quotes the remarks in the notes. */
void note_remarks(sheet *s);

/* Whether the first of the points is (0, 0). */
bool starts_at_origin(const sl_numbers *points);

/* Appends the wanted cells of each row, exactly. */
bool take_numbers(sl_numbers *numbers, sheet *s);

#endif
