/* The lower bound that other commands set beside a path. */
#ifndef OPTIMUM_ORDERED_H
#define OPTIMUM_ORDERED_H

#include "certify/core/angle.h"
#include "certify/core/enclosure.h"

/* The class of paths, as one sentence. It belongs beside every printed lower bound. */
extern const char ordered_scope[];

/* Encloses the least lambda * worst + (1 - lambda) * average of any ordered path within
 * 10^-digits: searches, writes a certificate, and checks that text. If `text` is not NULL it
 * receives the certificate, for sl_free, or NULL on failure. Safe from several threads. */
bool ordered_optimum(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                     long digits, sl_error *error);

#endif
