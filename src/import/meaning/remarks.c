/* Remarks that change what the numbers are: a factor, other coordinates, or a part left off. */
#include "certify/core/memory.h"
#include "src/import/meaning/search.h"
#include "src/import/stages.h"

// clang-format off
static struct {
    const char *cause;
    pattern form;
} warnings[] = {
    {"shows that the output was shortened",
     {.source = "[0-9] (more|omitted) (rows?|lines?|items?|values?|points?|entries|elements?)|"
                "[0-9] (rows?|entries|values) omitted|omitted [0-9]+ (rows|entries)|output truncated|"
                "max\\.print|^[#%/! ]*(\\.\\.\\.|\u2026|\u22EE)$|"
                "> (head|tail|first|last)\\(|^(>>>|In).*\\.(head|tail)\\("}},
    {"shows that the numbers are not a plain list of the values",
     {.source = "^# (type: .*(range|sparse|diagonal|complex)|ndims:)|1st Qu\\."}},
};

static pattern polar_form = {
    .source = "(^|[^a-z])(polar|(r|rho|radius|\u03C1)[ \t,;]+(phi|theta|angle|\u03C6|\u03B8)|"
              "(phi|theta|angle|\u03C6|\u03B8)[ \t,;]+(r|rho|radius|\u03C1)|dx[ \t,;]+dy)([^a-z]|$)"};
static pattern cartesian_form = {.source = "cartesian|from polar|(^|[^a-z])x[^a-z]+(and )?y([^a-z]|$)"};
static pattern y_first_form = {.source = "^([^x=0-9]|[a-z]x|x[a-z])*(^|[^a-z])y[^a-z=0-9]"
                                         "([^=0-9]*[^a-z=0-9])?x([^a-z=]|$)"};
// clang-format on

static bool check_warnings(const sheet *s, const remark *line)
{
    for (size_t i = 0; i < sizeof warnings / sizeof *warnings; i++)
        if (line->role != ROLE_EMPTY && line->role != ROLE_OTHER &&
            pattern_find(NULL, &warnings[i].form, s->text, line->text))
            return sheet_refuse(s, line->text, "'%.*s' %s", CELL_WORDS(s, line->text),
                                warnings[i].cause);
    return true;
}

bool check_for_warnings(const sheet *s)
{
    for (size_t i = 0; i < s->remark_count; i++)
        if (!check_warnings(s, &s->remarks[i]))
            return false;
    return true;
}

static bool take_scale(sheet *s, const remark *line, uint32_t data_start)
{
    if (s->scale.length > 0 || line->text.start > data_start)
        return sheet_refuse(s, line->text, "the factor '%.*s' is not the only one above the table",
                            CELL_WORDS(s, line->text));
    s->scale = read_line(s, s->text + line->text.start).part;
    return true;
}

/* Without a header, words above the table are all that tells what its columns are. */
static bool check_description(search *found, const sheet *s, const remark *line)
{
    if (says(found, s, line, &y_first_form))
        return sheet_refuse(s, line->text, "'%.*s' puts y before x, but is no header",
                            CELL_WORDS(s, line->text));
    return !says(found, s, line, &polar_form) || says(found, s, line, &cartesian_form) ||
           sheet_refuse(s, line->text, "'%.*s' suggests that the columns are not x and y",
                        CELL_WORDS(s, line->text));
}

bool apply_remarks(sheet *s)
{
    const uint32_t data_start = sheet_extent(s).start;
    const bool is_described = s->wanted == 1 || s->options->columns != NULL ||
                              cell_names(s->text, sheet_head(s, s->columns[0]), "x") != FIT_NONE;
    search found = {0};
    bool ok =
        is_described || check_description(&found, s, &(remark){ROLE_NAME, s->variable, {0, 0}});
    for (size_t i = 0; ok && i < s->remark_count; i++) {
        const remark *line = &s->remarks[i];
        const bool may_describe = line->text.start < data_start && line->role != ROLE_OTHER;
        ok = (line->role != ROLE_TITLE || check_warnings(s, line)) &&
             (line->role != ROLE_SCALE || take_scale(s, line, data_start)) &&
             (is_described || !may_describe || check_description(&found, s, line));
    }
    sl_free(found.text.data);
    return ok;
}
