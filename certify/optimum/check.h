/* Certificates of kind optimum. */
#ifndef SL_OPTIMUM_CHECK_H
#define SL_OPTIMUM_CHECK_H

#include "certify/path/check.h"
#include "certify/reader/syntax.h"

typedef struct {
    int unused;
} sl_optimum;

typedef struct {
    sl_verdict verdict;
} sl_optimum_result;

void sl_optimum_init(sl_optimum *optimum);
void sl_optimum_clear(sl_optimum *optimum);
void sl_optimum_result_init(sl_optimum_result *result);
void sl_optimum_result_clear(sl_optimum_result *result);

/* Reads all that follows the header, through `end`. */
bool sl_optimum_read(sl_optimum *optimum, sl_lines *lines, sl_error *error);

bool sl_optimum_check(sl_optimum_result *result, const sl_optimum *optimum,
                      const sl_check_options *options, sl_error *error);

/* The proved enclosure with this JSON key, or NULL. */
const sl_enclosure *sl_optimum_quantity(const sl_optimum_result *result, const char *name);

#endif
