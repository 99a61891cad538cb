/* Remarks that change what the numbers are: a factor, other coordinates, or a part left off. */
#include <string.h>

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
                "(first|last|showing) [0-9]+ of [0-9]+|showing top [0-9]|"
                "max\\.print|^[#%/! (]*(\\.\\.\\.|\u2026|\u22EE|[0-9]+ more|truncated)\\)?$|"
                "> (head|tail|first|last)\\(|^(>>>|In).*\\.(head|tail)\\("}},
    {"shows that the numbers are not a plain list of the values",
     {.source = "^# (type: .*(range|sparse|diagonal|complex)|ndims:)|1st Qu\\."}},
    {"looks like a row of data, but stands apart from the others",
     {.source = "^[a-z]+[0-9]+([,; \t]+[-+]?[0-9]*\\.[0-9]+){2}$"}},
};

static pattern changed_form = {
    .source = "(^|[^a-z])((log|ln|sqrt|exp|a?tan|delta|diff)[._(]+[txy]s?($|[^a-z])|"
              "[txy] ?[*/^] ?[0-9]+(\\.[0-9]*)?(e[-+]?[0-9]+)?$|[*x] ?10(00*|\\^-?[0-9]+)\\)?$|"
              "[[(](1e|10\\^)[-+]?0*[1-9][0-9]*[])]$)"};
static pattern scale_form = {.source = "^[^a-z0-9]*(scale|.*scale.factor|.*scale factor is|factor)"
                                       "[ \t\"'=:,;]+([-+.0-9e]+)$"};
static pattern second_path_form = {
    .source = "^[^a-z0-9]*((agent|robot|path|run|trial) ?#?[0-9]+|x[ \t,;]+y|y[ \t,;]+x)[^a-z0-9]*$"};
static pattern damaged_form = {.source = "^#[^ \t,;0-9.+-]*[,;\t][-+.0-9]"};
static pattern polar_form = {
    .source = "(^|[^a-z])(polar|(r|rho|radius|\u03C1)[ \t,;]+(and )?(phi|theta|angle|\u03C6|\u03B8)|"
              "(phi|theta|angle|\u03C6|\u03B8)[ \t,;]+(r|rho|radius|\u03C1)|dx[ \t,;]+dy)([^a-z]|$)"};
static pattern cartesian_form = {.source = "cartesian|from polar|(^|[^a-z])x[^a-z]+(and )?y([^a-z]|$)"};
static pattern y_first_form = {.source = "^([^x=0-9]|[a-z]x|x[a-z])*(^|[^a-z])y[^a-z=0-9]"
                                         "([^=0-9]*[^a-z=0-9])?x([^a-z=]|$)|^[^a-z0-9]*(column )?1[^a-z0-9]+y$"};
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

/* As "log(t)" or "t (x1000)". */
static bool check_unchanged(const sheet *s, cell name)
{
    return s->options->columns != NULL || !pattern_find(NULL, &changed_form, s->text, name) ||
           sheet_refuse(s, name, "'%.*s' says that the numbers are not %s as they stand",
                        CELL_WORDS(s, name), what_is_wanted(s));
}

/* It may have been applied already, or not. */
static bool check_no_scale(search *found, const sheet *s, const remark *line)
{
    return !says(found, s, line, &scale_form) ||
           cell_approximate(found->text.data, found->groups[2], DECIMAL_POINT) == 1 ||
           sheet_refuse(s, line->text,
                        "a scale is stated, which the numbers may or may not include");
}

/* A spreadsheet's error, such as ####, alone in a single column or before the row's other cells. */
static bool is_damaged_row(const sheet *s, cell line)
{
    const size_t capitals = strspn(s->text + line.start, "#ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return (s->width == 1 && line.length > 2 && capitals >= line.length) ||
           pattern_find(NULL, &damaged_form, s->text, line);
}

static bool check_comment_among_rows(const sheet *s, cell line)
{
    if (pattern_find(NULL, &second_path_form, s->text, line))
        return sheet_refuse(s, line, "'%.*s' begins a second table", CELL_WORDS(s, line));
    return !is_damaged_row(s, line) ||
           sheet_refuse(s, line, "'%.*s' may be a damaged row, and no comment",
                        CELL_WORDS(s, line));
}

/* Sums are written below a rule. An index shows what the last row is, and a grid has more rules. */
static bool check_no_ruled_total(const sheet *s, cell data)
{
    size_t rules = 0;
    cell rule = {0, 0};
    for (size_t i = 0; i < s->remark_count; i++) {
        const cell line = s->remarks[i].text;
        if (s->remarks[i].role == ROLE_EMPTY && lies_within(line, data) &&
            !cell_consists_of(s->text, line, SEPARATOR_MARKS)) {
            rule = line;
            rules++;
        }
    }
    return rules != 1 || s->first_index >= 0 || s->rows.row_count < 3 ||
           rule.start < sheet_cell(s, s->rows.row_count - 2, 0).start ||
           sheet_refuse(s, rule, "the row below this rule may be a total");
}

/* "(oops, 0)" above "(1, 2)", or "v = ?" above "v = 0.5", is the first row and no title. */
static bool check_unlike_rows(const sheet *s, cell title, cell row)
{
    const char *p = s->text + row.start;
    size_t lead = 1;
    while (lead < title.length && lead < row.length && !is_one_of(p[lead - 1], "=([>"))
        lead++;
    const bool is_alike = lead < row.length && lead < title.length &&
                          memcmp(p, s->text + title.start, lead) == 0 &&
                          cell_count_of(s->text, title, ",") == cell_count_of(s->text, row, ",") &&
                          (lead > 1 || strcspn(s->text + title.start, "0123456789") < title.length);
    return !is_alike || sheet_refuse(s, title, "'%.*s' looks like a row, but cannot be read as one",
                                     CELL_WORDS(s, title));
}

static bool check_title(const sheet *s, const remark *line, cell first_row)
{
    return check_warnings(s, line) && check_unchanged(s, line->text) &&
           check_unlike_rows(s, line->text, first_row);
}

static bool apply_remark(search *found, sheet *s, const remark *line, cell data)
{
    const bool is_described = s->wanted == 1 || s->options->columns != NULL ||
                              cell_names(s->text, sheet_head(s, s->columns[0]), "x") != FIT_NONE;
    if (line->role == ROLE_EMPTY || line->role == ROLE_OTHER)
        return true;
    if (line->role == ROLE_SCALE)
        return take_scale(s, line, data.start);
    if (!check_no_scale(found, s, line))
        return false;
    if (line->text.start > data.start)
        return line->role != ROLE_COMMENT || !lies_within(line->text, data) ||
               check_comment_among_rows(s, line->text);
    return is_described || check_description(found, s, line);
}

bool apply_remarks(sheet *s)
{
    const cell data = sheet_extent(s);
    search found = {0};
    bool ok = check_no_ruled_total(s, data) && check_unchanged(s, s->variable) &&
              (s->variable.length == 0 ||
               apply_remark(&found, s, &(remark){ROLE_NAME, s->variable, {0, 0}}, data));
    for (size_t i = 0; ok && i < s->wanted; i++)
        ok = check_unchanged(s, sheet_head(s, s->columns[i]));
    const cell first_row = sheet_row_text(s, 0);
    for (size_t i = 0; ok && i < s->remark_count; i++)
        ok = (s->remarks[i].role != ROLE_TITLE || check_title(s, &s->remarks[i], first_row)) &&
             apply_remark(&found, s, &s->remarks[i], data);
    sl_free(found.text.data);
    return ok;
}
