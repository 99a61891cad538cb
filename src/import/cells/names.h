/* What a header, a key or a row's label says. */
#ifndef IMPORT_CELLS_NAMES_H
#define IMPORT_CELLS_NAMES_H

#include "src/import/cells/cell.h"

typedef enum {
    FIT_NONE,
    FIT_WORD, /* one of its words is the name, as in "x (m)", "t_i", "pos.x" or "value.(t)" */
    FIT_EXACT /* in any case */
} name_fit;

/* `name` may be NULL, which nothing fits. */
name_fit cell_names(const char *text, cell field, const char *name);

#define NOWHERE SIZE_MAX

/* The search for the cell that fits a name best. Of equals, it keeps the first. */
typedef struct {
    const char *name;
    name_fit fit;
    size_t place;  /* NOWHERE, or the one given with that cell */
    size_t rivals; /* how many others fit as well */
} name_search;

name_search search_for_name(const char *name);
void consider_name(name_search *best, const char *text, cell field, size_t place);

/* As "t: 0.5" or "theta,0.5" does, where a value has run into its name. */
bool cell_holds_value(const char *text, cell field);

/* t[3], t_3, P3 or a bare 3, in its parts. Without an index, the stem is the whole word. */
typedef struct {
    cell stem;
    bool has_index;
    long index;
} label;

label read_label(const char *text, cell field);

typedef enum {
    NAME_INDEX,     /* a column that numbers the rows */
    NAME_COUNTER,   /* one that may: id, step */
    NAME_TIME,      /* one that may count up and still does not */
    NAME_LABEL,     /* one that says what each row is */
    NAME_GROUP,     /* one that tells paths apart */
    NAME_SETTING,   /* a single number that solvers print beside a path */
    NAME_SUMMARY,   /* a row that is computed from the others */
    NAME_END,       /* the first or last point */
    NAME_FACTOR,    /* changes the number before it */
    NAME_OF_A_PATH, /* x, y or t */
    NAME_NOT_A_PATH /* values that are neither x and y nor t */
} name_class;

bool name_is(const char *text, cell field, name_class class);

#endif
