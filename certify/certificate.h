/* A certificate of any kind, from its text to its verdict. Every command and the public interface
 * go through here, so there is one path to "proved". */
#ifndef SL_CERTIFICATE_H
#define SL_CERTIFICATE_H

#include "certify/optimum/check.h"
#include "certify/path/check.h"

typedef struct {
    sl_kind kind;
    sl_verdict verdict; /* of the last check */
    sl_path path;       /* kinds eps and polyline */
    sl_path_result path_result;
    sl_optimum optimum; /* kind optimum */
    sl_optimum_result optimum_result;
} sl_certificate;

void sl_certificate_init(sl_certificate *certificate);
void sl_certificate_clear(sl_certificate *certificate);

/* Read into a freshly initialised certificate. */
bool sl_certificate_read(sl_certificate *certificate, FILE *stream, sl_error *error);
bool sl_certificate_parse(sl_certificate *certificate, const char *text, size_t size,
                          sl_error *error);

/* Checks a certificate that was read, replacing any earlier result. Fails if the engines disagree
 * or the options cannot be met; a refutation is a verdict, not a failure. */
bool sl_certificate_check(sl_certificate *certificate, const sl_check_options *options,
                          sl_error *error);

/* The enclosure that the last check proved for the quantity with this JSON key, or NULL. */
const sl_enclosure *sl_certificate_quantity(const sl_certificate *certificate, const char *name);

#endif
