/* What the file says of theta, held against --theta. Doubles do here: no verdict rests on them. */
#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/meaning/search.h"
#include "src/import/stages.h"

/* A theta that differs by less may be the same one, printed with fewer digits. */
static const double THETA_ROUNDING = 1e-3;

static pattern theta_form = {
    .source =
        "(^|tan |value\\(|[^a-z0-9_*/(])(theta|\u03B8)(_?opt|_?star|\\*|\\))?"
        "([[ \t\"'=:,;|]|->|=>|<-)+([-+.0-9e]*(,[0-9]+)?(\\*?pi)?(/[0-9]+)?)( ?(deg|\u00B0))?"};
enum { GROUP_BEFORE = 1, GROUP_VALUE = 5, GROUP_AFTER_COMMA = 6, GROUP_DEGREES = 9 };

static double angle_in_radians(const sl_angle *angle)
{
    return mpq_get_d(angle->offset) + M_PI * mpq_get_d(angle->pis);
}

/* NaN if the remark states none. A list beside the path may have a theta of its own. */
static double read_theta(search *found, const sheet *s, const remark *line)
{
    if ((line->role == ROLE_OTHER && cell_has(s->text, line->text, "[") &&
         cell_has(s->text, line->text, ",")) ||
        !says(found, s, line, &theta_form) ||
        cell_has(found->text.data, found->groups[GROUP_BEFORE], "tan"))
        return NAN;
    cell *words = &found->groups[GROUP_VALUE];
    double value = cell_approximate(found->text.data, *words, DECIMAL_DETECT);
    if (isnan(value) && words->length > 0) {
        words->length -= found->groups[GROUP_AFTER_COMMA].length; /* the next cell, after a comma */
        words->length -=
            words->length > 0 && found->text.data[words->start + words->length - 1] == '.';
        char *text = sl_copy_text(found->text.data + words->start, words->length);
        sl_angle angle;
        sl_error unused;
        sl_angle_init(&angle);
        value = sl_angle_parse(&angle, text, &unused) ? angle_in_radians(&angle) : NAN;
        sl_angle_clear(&angle);
        sl_free(text);
    }
    return found->groups[GROUP_DEGREES].length > 0 ? value * M_PI / 180 : value;
}

double stated_theta(const sheet *s)
{
    search found = {0};
    double theta = NAN;
    for (size_t i = s->remark_count; i-- > 0 && isnan(theta);)
        theta = read_theta(&found, s, &s->remarks[i]);
    sl_free(found.text.data);
    return theta;
}

/* A log may show earlier values too, so it is enough that one agrees. */
static bool compare_theta(search *found, sheet *s)
{
    const double given = angle_in_radians(s->options->theta);
    const remark *nearest = NULL;
    double stated = INFINITY;
    for (size_t i = 0; i < s->remark_count; i++) {
        const remark *line = &s->remarks[i];
        const double next = read_theta(found, s, line);
        if (fabs(next - given) < fabs(stated - given)) {
            stated = next;
            nearest = line;
        }
    }
    if (nearest == NULL || fabs(stated - given) < 1e-15)
        return true;
    if (fabs(stated - given) > THETA_ROUNDING)
        return sheet_fail(s, nearest->text, "the file's theta, %.15g, differs from --theta, %.15g",
                          stated, given);
    sheet_note(s, "The file's theta, %.15g, differs from --theta, %.15g, which was used.", stated,
               given);
    return true;
}

/* Whether a value is the other one, rounded or cut to the digits that it shows. */
static bool shows(const sheet *s, size_t row, double other)
{
    const cell field = sheet_cell(s, row, s->columns[0]);
    const char *point = s->text + field.start + strcspn(s->text + field.start, ".,");
    const size_t decimals =
        point < s->text + field.start + field.length ? strspn(point + 1, "0123456789") : 0;
    const double slack = decimals >= (s->first_index == 0 ? 2 : 3) ? pow(10, -(double)decimals) : 0;
    return fabs(cell_approximate(s->text, field, s->options->decimal) - other) < fmax(slack, 1e-7);
}

/* Some programs print t_0 = tan(theta), or theta itself, with the t values. Either could also be a
 * t value, so it is kept. */
static void note_doubtful_ends(sheet *s)
{
    const double theta = angle_in_radians(s->options->theta);
    if (shows(s, 0, tan(theta)))
        sheet_note(
            s, "The first value equals tan(theta) and was taken for t_1; if it is t_0, remove it.");
    else if (shows(s, 0, theta) || shows(s, s->rows.row_count - 1, theta))
        sheet_note(
            s, "The %s value equals theta and was taken for a t value; if it is theta, remove it.",
            shows(s, 0, theta) ? "first" : "last");
    else if (s->first_index == 0)
        sheet_note(
            s, "The indices start at 0. The first value is not tan(theta), and was taken for t_1.");
}

bool check_theta(sheet *s)
{
    if (s->options->theta == NULL)
        return true;
    search found = {0};
    const bool ok = compare_theta(&found, s);
    sl_free(found.text.data);
    note_doubtful_ends(s);
    return ok;
}
