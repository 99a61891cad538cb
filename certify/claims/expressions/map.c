#include "certify/claims/expressions/map.h"

#include <stdint.h>

#include "certify/core/memory.h"

static sl_map_slot *slot_for(const sl_map *map, const void *key)
{
    size_t i = (size_t)((uint64_t)(uintptr_t)key * 0x9E3779B97F4A7C15U >> 32) % map->capacity;
    while (map->slots[i].key != NULL && map->slots[i].key != key)
        i = (i + 1) % map->capacity;
    return &map->slots[i];
}

void *sl_map_get(const sl_map *map, const void *key)
{
    return map->capacity > 0 ? slot_for(map, key)->value : NULL;
}

static void grow(sl_map *map)
{
    const sl_map old = *map;
    map->capacity = 4 * old.capacity + 31;
    map->slots = sl_allocate(map->capacity, sizeof(sl_map_slot));
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].key != NULL)
            *slot_for(map, old.slots[i].key) = old.slots[i];
    sl_free(old.slots);
}

void *sl_map_put(sl_map *map, const void *key, const void *value)
{
    if (2 * map->count >= map->capacity)
        grow(map);
    sl_map_slot *slot = slot_for(map, key);
    map->count += slot->key == NULL;
    *slot = (sl_map_slot){key, (void *)value};
    return slot->value;
}

void sl_map_clear(sl_map *map, void (*release)(void *))
{
    for (size_t i = 0; release != NULL && i < map->capacity; i++)
        if (map->slots[i].key != NULL)
            release(map->slots[i].value);
    sl_free(map->slots);
    *map = (sl_map){0};
}
