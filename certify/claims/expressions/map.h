/* A table from pointers to pointers. Expressions share their parts, so every walk over one must
 * remember where it has been. */
#ifndef SL_CLAIMS_MAP_H
#define SL_CLAIMS_MAP_H

#include <stddef.h>

typedef struct {
    const void *key;
    void *value;
} sl_map_slot;

/* All zeros is the empty table. */
typedef struct {
    sl_map_slot *slots;
    size_t count, capacity;
} sl_map;

/* NULL if the key is absent. */
void *sl_map_get(const sl_map *map, const void *key);

/* Returns `value`, which may not be NULL. */
void *sl_map_put(sl_map *map, const void *key, const void *value);

/* Calls `release`, unless it is NULL, on each value. */
void sl_map_clear(sl_map *map, void (*release)(void *));

#endif
