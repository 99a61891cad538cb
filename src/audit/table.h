/* An audit as a document: a table for each run of claims, with the notes and definitions. */
#ifndef AUDIT_TABLE_H
#define AUDIT_TABLE_H

#include "src/claims/file.h"

typedef enum { TABLE_MARKDOWN, TABLE_LATEX } table_format;

/* Starts as the format and the stream, and zeros. */
typedef struct {
    table_format format;
    FILE *stream;
    enum { IN_PROSE, IN_DEFINITIONS, IN_ROWS } block;
    bool has_title;
} table;

/* A section, a note, a let or an unchecked row. */
void table_item(table *out, const sl_item *item);

void table_row(table *out, const sl_item *claim, const char *certified, const char *verdict);

/* Ends the table or the definitions in hand, and adds a paragraph unless it is NULL. */
void table_paragraph(table *out, const char *text);

#endif
