/* What the file says of theta, held against --theta. Doubles do here: no verdict rests on them. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/meaning/search.h"
#include "src/import/stages.h"

/* A theta that differs by more is another one, however few digits it is written with. */
static const double MOST_ROUNDING = 1e-3;

static pattern theta_form = {
    .source =
        "(^|tan |value\\(|[^a-z0-9_*/(])(theta|\u03B8|deployment angle)(_?opt|_?star|\\*|\\))?"
        "([[ \t\"'=:,;|~]|->|=>|<-|\u2248| is )+"
        "([-+.0-9e]*(,[0-9]+)?(\\*?pi)?(/[0-9]+)?)( ?(deg|\u00B0))?"};
enum { GROUP_BEFORE = 1, GROUP_VALUE = 5, GROUP_AFTER_COMMA = 6, GROUP_DEGREES = 9 };

typedef struct {
    double value;      /* NaN if there is none */
    double last_place; /* what one more in its last digit would add */
} written_angle;

double angle_in_radians(const sl_angle *angle)
{
    return mpq_get_d(angle->offset) + M_PI * mpq_get_d(angle->pis);
}

/* 0.01 for 0.59 or 5.9e-1. A fraction or a multiple of pi is exact. */
static double last_place(const char *text, cell number)
{
    if (cell_has(text, number, "/") || cell_has(text, number, "pi"))
        return 0;
    const char *p = text + number.start, *end = p + number.length;
    while (p < end && !is_one_of(*p, ".,eE"))
        p++;
    p += p < end && is_one_of(*p, ".,");
    const size_t decimals = p < end ? strspn(p, "0123456789") : 0;
    p += decimals;
    const long exponent = p < end && is_one_of(*p, "eE") ? strtol(p + 1, NULL, 10) : 0;
    return pow(10, (double)exponent - (double)decimals);
}

static written_angle given_theta(const sheet *s)
{
    char *text = sl_angle_text(s->options->theta);
    const double place = last_place(text, (cell){0, (uint32_t)strlen(text)});
    sl_free(text);
    return (written_angle){angle_in_radians(s->options->theta), place};
}

static double parse_angle(const char *text, cell words)
{
    sl_angle angle;
    sl_angle_init(&angle);
    const double value = cell_angle(&angle, text, words) ? angle_in_radians(&angle) : NAN;
    sl_angle_clear(&angle);
    return value;
}

/* A list beside the path may have a theta of its own. */
static written_angle read_theta(search *found, const sheet *s, const remark *line)
{
    if ((line->role == ROLE_OTHER && cell_has(s->text, line->text, "[") &&
         cell_has(s->text, line->text, ",")) ||
        !says(found, s, line, &theta_form) ||
        cell_has(found->text.data, found->groups[GROUP_BEFORE], "tan"))
        return (written_angle){NAN, 0};
    const char *text = found->text.data;
    cell words = found->groups[GROUP_VALUE];
    double value = cell_approximate(text, words, DECIMAL_DETECT);
    if (isnan(value)) {
        words.length -= found->groups[GROUP_AFTER_COMMA].length; /* the next cell, after a comma */
        words.length -= words.length > 0 && text[words.start + words.length - 1] == '.';
        value = parse_angle(text, words);
    }
    const double unit = found->groups[GROUP_DEGREES].length > 0 ? M_PI / 180 : 1;
    return (written_angle){value * unit, last_place(text, words) * unit};
}

double stated_theta(const sheet *s)
{
    search found = {0};
    double theta = NAN;
    for (size_t i = s->remark_count; i-- > 0 && isnan(theta);)
        theta = read_theta(&found, s, &s->remarks[i]).value;
    sl_free(found.text.data);
    return theta;
}

/* Whether the shorter is the longer one, rounded or cut. Beyond 15 digits, doubles cannot tell. */
static bool may_be_same(written_angle a, written_angle b)
{
    const double rounding = fmin(fmax(a.last_place, b.last_place), MOST_ROUNDING);
    return fabs(a.value - b.value) < 0.999999 * rounding + 1e-15;
}

/* A log may show other values too, so it is enough that one agrees. */
static bool compare_theta(search *found, sheet *s)
{
    const written_angle given = given_theta(s);
    double agreeing = NAN, other = NAN;
    cell place = {0, 0};
    for (size_t i = 0; i < s->remark_count; i++) {
        const written_angle next = read_theta(found, s, &s->remarks[i]);
        if (may_be_same(next, given)) {
            agreeing = next.value;
        } else if (!isnan(next.value)) {
            other = next.value;
            place = s->remarks[i].text;
        }
    }
    if (!isnan(other) && isnan(agreeing))
        return sheet_fail(s, place, "the file's theta, %.15g, differs from --theta, %.15g", other,
                          given.value);
    const double differing = isnan(other) ? agreeing : other;
    if (fabs(differing - given.value) >= 1e-15)
        sheet_note(s, "A theta in the file, %.15g, differs from --theta, %.15g, which was used.",
                   differing, given.value);
    return true;
}

/* Whether a value is the other one, rounded or cut to the digits that it shows: three decimals, or
 * two if the index starts at 0. */
static bool shows(const sheet *s, size_t row, double other)
{
    const cell field = sheet_cell(s, row, s->columns[0]);
    const double place = last_place(s->text, field);
    const double slack = place < (s->first_index == 0 ? 0.05 : 0.005) ? place : 0;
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
