/* The reader of users' tables. An input's length picks the options, so that seeds are plain files.
 */
#include "fuzz/target.h"
#include "src/import/reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const import_options choices[] = {
        {.content = IMPORT_POINTS},
        {.content = IMPORT_T_VALUES},
        {.content = IMPORT_POINTS, .columns = "2,y"},
        {.content = IMPORT_POINTS, .columns = "t"},
        {.content = IMPORT_T_VALUES, .columns = "2", .transpose = true},
        {.content = IMPORT_T_VALUES, .columns = "t", .decimal = DECIMAL_COMMA},
        {.content = IMPORT_POINTS, .transpose = true, .has_skip = true, .skip = 1},
        {.content = IMPORT_POINTS, .separator = SEPARATOR_SPACE, .decimal = DECIMAL_POINT}};
    const size_t count = sizeof choices / sizeof *choices;
    sl_angle theta;
    sl_angle_init(&theta);
    for (size_t i = 0; i < 2; i++) {
        import_options options = choices[i == 0 ? size % 2 : 2 + size % (count - 2)];
        options.theta = options.content == IMPORT_T_VALUES ? &theta : NULL;
        import_table table = {0};
        sl_error error;
        import_table_parse(&table, (const char *)data, size, &options, &error);
        import_table_clear(&table);
    }
    sl_angle_clear(&theta);
    return 0;
}
