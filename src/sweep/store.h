/* The folder of --certs: a path and a lower bound for each point. Nothing in it is trusted. */
#ifndef SWEEP_STORE_H
#define SWEEP_STORE_H

#include "src/solve/request.h"

typedef enum { STORED_PATH, STORED_OPTIMUM, STORED_KINDS } stored_kind;

typedef enum { STORE_ABSENT, STORE_PROVED, STORE_UNFIT } store_outcome;

/* Creates the folder and its parents if need be. */
bool store_prepare(const char *folder, sl_error *error);

/* A lower bound fixes its own accuracy, so its name has the digits. Release it with sl_free. */
char *store_file_name(const char *folder, const solve_request *request, stored_kind kind,
                      long digits);

/* Reads the file into a freshly initialised certificate, and checks it afresh. It is unfit, with
 * the cause in `error`, unless it is proved and is about this very request. */
store_outcome store_load(sl_certificate *certificate, const char *file,
                         const solve_request *request, stored_kind kind,
                         const sl_check_options *options, sl_error *error);

#endif
