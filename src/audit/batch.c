#include "src/audit/batch.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/files.h"
#include "src/report/wrong_file.h"

static void read_file(batch_file *input, const char *path)
{
    const char *slash = strrchr(path, '/');
    char *folder = sl_copy_text(path, slash != NULL ? (size_t)(slash + 1 - path) : 0);
    input->path = path;
    sl_claim_file_init(&input->file, folder);
    sl_free(folder);
    FILE *stream = input_open(path, &input->error);
    if (stream == NULL)
        return;
    input->is_read = sl_claim_file_read(&input->file, stream, &input->error);
    input_close(stream);
    if (!input->is_read)
        explain_wrong_file(&input->error, path, FILE_CLAIMS);
}

/* Union-find: each claim points to an earlier one of its group, and the first to itself. */
static size_t first_of_group(size_t *groups, size_t claim)
{
    while (groups[claim] != claim) {
        groups[claim] = groups[groups[claim]];
        claim = groups[claim];
    }
    return claim;
}

static void join_groups(size_t *groups, size_t a, size_t b)
{
    a = first_of_group(groups, a);
    b = first_of_group(groups, b);
    if (a < b)
        groups[b] = a;
    else
        groups[a] = b;
}

static void list_claims(claim_batch *batch, size_t index)
{
    const sl_claim_file *file = &batch->files[index].file;
    size_t *claim_of_item = sl_allocate(file->count, sizeof(size_t));
    for (size_t i = 0; i < file->count; i++) {
        const sl_item *item = &file->items[i];
        if (!sl_item_is_decided(item))
            continue;
        const size_t claim = batch->claim_count++;
        claim_of_item[i] = claim;
        batch->claims[claim] = (batch_place){index, i};
        batch->groups[claim] = claim;
        for (int step = 0; step < item->step_count; step++)
            join_groups(batch->groups, claim, claim_of_item[item->steps[step]]);
    }
    sl_free(claim_of_item);
}

void batch_read(claim_batch *batch, char *const *paths, size_t count)
{
    *batch = (claim_batch){.files = sl_allocate(count, sizeof(batch_file)), .file_count = count};
    size_t item_count = 0;
    for (size_t i = 0; i < count; i++) {
        read_file(&batch->files[i], paths[i]);
        item_count += batch->files[i].file.count;
    }
    batch->claims = sl_allocate(item_count, sizeof(batch_place));
    batch->groups = sl_allocate(item_count, sizeof(size_t));
    for (size_t i = 0; i < count; i++)
        if (batch->files[i].is_read)
            list_claims(batch, i);
    for (size_t claim = 0; claim < batch->claim_count; claim++)
        batch->groups[claim] = first_of_group(batch->groups, claim);
}

void batch_clear(claim_batch *batch)
{
    for (size_t i = 0; i < batch->file_count; i++) {
        if (batch->files[i].judge != NULL)
            sl_judge_free(batch->files[i].judge);
        sl_claim_file_clear(&batch->files[i].file);
    }
    sl_free(batch->files);
    sl_free(batch->claims);
    sl_free(batch->groups);
}
