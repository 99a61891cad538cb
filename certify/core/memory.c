#include "certify/core/memory.h"

#include <gmp.h>
#include <stdint.h>
#include <string.h>

/* GMP's hooks want a block's size back, so each block starts with it. */
typedef union {
    size_t size;
    max_align_t alignment;
} block_header;

static void *resize(void *memory, size_t count, size_t item_size)
{
    void *(*allocate)(size_t);
    void *(*reallocate)(void *, size_t, size_t);
    mp_get_memory_functions(&allocate, &reallocate, NULL);

    /* A size that overflows becomes one that no allocator grants. */
    const size_t too_much = SIZE_MAX / 2;
    const size_t size =
        count < too_much / item_size ? sizeof(block_header) + count * item_size : too_much;
    block_header *block;
    if (memory == NULL) {
        block = allocate(size);
    } else {
        block = (block_header *)memory - 1;
        block = reallocate(block, block->size, size);
    }
    block->size = size;
    return block + 1;
}

void *sl_allocate(size_t count, size_t item_size)
{
    return memset(resize(NULL, count, item_size), 0, count * item_size);
}

void *sl_reserve(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items != NULL && needed <= *capacity)
        return items;
    *capacity = needed > 2 * *capacity ? needed : 2 * *capacity;
    return resize(items, *capacity, item_size);
}

char *sl_copy_text(const char *text, size_t length)
{
    return memcpy(sl_allocate(length + 1, 1), text, length);
}

void sl_free(void *memory)
{
    if (memory == NULL)
        return;
    void (*release)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release);
    block_header *block = (block_header *)memory - 1;
    release(block, block->size);
}
