/* The parser of claim files. */
#include "fuzz/target.h"
#include "src/claims/file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *stream = size > 0 ? fmemopen((void *)data, size, "r") : NULL;
    if (stream == NULL)
        return 0;
    sl_claim_file file;
    sl_claim_file_init(&file, "");
    sl_error error;
    sl_claim_file_read(&file, stream, &error);
    sl_claim_file_clear(&file);
    fclose(stream);
    return 0;
}
