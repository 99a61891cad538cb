/* Allocation through GMP's hooks. Running out of memory is then one event for the whole library,
 * and mp_set_memory_functions lets the host program decide what it means. Never returns NULL. */
#ifndef SL_CORE_MEMORY_H
#define SL_CORE_MEMORY_H

#include <stddef.h>

/* Zeroed room for `count` items. */
void *sl_allocate(size_t count, size_t item_size);

/* Makes `*capacity` at least `needed`, by doubling. `items` may be NULL. New room is not zeroed. */
void *sl_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);

/* A terminated copy of `length` bytes. */
char *sl_copy_text(const char *text, size_t length);

/* Releases what the functions above return. Takes NULL. */
void sl_free(void *memory);

#endif
