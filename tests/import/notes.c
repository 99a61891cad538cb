/* Whatever is left out, or was guessed, is in the notes; and a stated theta is held to --theta. */
#include <stdio.h>
#include <string.h>

#include "src/import/reader.h"
#include "tests/support/tap.h"

typedef enum { POINTS, T_VALUES, REFUSED_T_VALUES } reading;

typedef struct {
    const char *name;
    reading how;
    const char *text, *words;
} example;

// clang-format off
static const example examples[] = {
    {"a comment", POINTS, "1,2\n# 9,9\n3,4\n", "Line 2 was taken for a comment: '# 9,9'."},
    {"one after a row", POINTS, "1,2 # guess\n3,4\n", "Line 1 was taken for a comment: '# guess'."},
    {"one in a list", POINTS, "[(1, 2), # (9, 9),\n (3, 4)]", "a comment: '# (9, 9),'."},
    {"a row of empty cells", POINTS, "x,y\n1,2\n,\n3,4\n", "Line 3 was taken for an empty row"},
    {"a blank line", T_VALUES, "0.5\n\n0.7\n", "Line 2, among the rows, is empty."},
    {"a rule", T_VALUES, "0.5\n---\n0.7\n0.8\n", "Line 2 was taken for an empty row: '---'."},
    {"a word above one column", T_VALUES, "oops\n0.5\n", "'oops'. If it stands for a value, the path lacks"},
    {"labels of another name", T_VALUES, "x[1] = 0.5\nx[2] = 0.7\n", "The variable 'x' was read."},
    {"n beside points", POINTS, "# n = 3\n1,2\n3,4\n", "some are missing or extra: line 1 has n = 3."},
    {"units", POINTS, "x,y\nm,m\n1,2\n", "Line 2 was taken for units: 'm,m'."},
    {"other columns", POINTS, "x,y,z\n1,2,7\n3,4,9\n", "Left out, as other columns hold x and y: 'z'."},
    {"a header of other names", POINTS, "u,v\n1,2\n", "The column 'v' was taken for y."},
    {"a setting", T_VALUES, "0.5\n0.7\nobjective = 4.1\n", "left out: 'objective = 4.1'."},
    {"another key", T_VALUES, "{\"t\": [0.5], \"w\": [1, 2]}", "left out: 'w = [1, 2]'."},
    {"another variable", T_VALUES, "t[1] 0.5\ns[1] 7\n", "left out: 's[1] = 7'."},
    {"another block", T_VALUES, "u =\n1\n2\nt =\n0.5\n0.7\n", "Line 1 has another variable"},
    {"a single value under a name", T_VALUES, "theta =\n0.59\nans =\n0.5\n", "Rows read: 1."},
    {"more lines than are quoted", T_VALUES, "#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n#\n0.5\n",
     "not read as data: 2."},
    {"a new order", T_VALUES, "t[2] 0.5\nt[1] 0.7\n", "put in the order of their indices"},
    {"a scale", T_VALUES, "1.0e+03 *\n0.5\n", "a factor of every number: '1.0e+03 *'."},
    {"t_0, rounded", T_VALUES, "i,t\n0,0.66956\n1,0.5\n", "if it is t_0, remove it"},
    {"an index from 0", T_VALUES, "i,t\n0,0.5\n1,0.7\n", "The indices start at 0."},
    {"theta among the values", T_VALUES, "[0.59, 0.5, 0.7]", "if it is theta, remove it"},
    {"theta with more digits", T_VALUES, "theta = 0.5908\n0.5\n", "0.5908, differs from --theta"},
    {"a second theta", T_VALUES, "theta = 0.59\n0.5\ntheta = 0.7\n", "0.7, differs from --theta"},
    {"tan theta is not theta", T_VALUES, "# tan theta = 0.67, tan(theta) = 0.67\n0.5\n", "Rows read: 1."},
    {"theta in degrees", T_VALUES, "theta = 33.8 deg\n0.5\n", "Rows read: 1."},
    {"another theta as a key", REFUSED_T_VALUES, "{\"theta\": 0.7, \"t\": [0.5]}", "0.7, differs from --theta, 0.59"},
    {"as a nested key", REFUSED_T_VALUES, "{\"p\": {\"theta\": 0.7}, \"t\": [0.5]}", "0.7, differs"},
    {"in a comment", REFUSED_T_VALUES, "# k = 1, \u03B8 = pi/4\n0.5\n", "0.785398163397448, differs"},
    {"in words", REFUSED_T_VALUES, "# theta is 0.7\n0.5\n", "0.7, differs"},
    {"roughly", REFUSED_T_VALUES, "# \u03B8 \u2248 0.7\n0.5\n", "0.7, differs"},
    {"below another block", REFUSED_T_VALUES, "u =\n1\n2\n# theta = 0.7\nt =\n0.5\n", "0.7, differs"},
    {"as a column", REFUSED_T_VALUES, "theta,t\n0.7,0.5\n0.7,0.6\n", "0.7, differs"},
    {"as a row", REFUSED_T_VALUES, "theta 0.7\nt[1] 0.5\n", "0.7, differs"},
    {"as a block", REFUSED_T_VALUES, "theta =\n 0.7\nt =\n 0.5\n", "0.7, differs"},
};
// clang-format on

static bool has_words(const example *e, const sl_angle *theta)
{
    const import_options options = {.content = e->how == POINTS ? IMPORT_POINTS : IMPORT_T_VALUES,
                                    .theta = e->how == POINTS ? NULL : theta};
    import_table table = {0};
    sl_error error;
    const bool is_read = import_table_parse(&table, e->text, strlen(e->text), &options, &error);
    const char *said = is_read ? table.notes.data : error.message;
    const bool as_expected = is_read == (e->how != REFUSED_T_VALUES) && strstr(said, e->words);
    if (!as_expected)
        tap_note("%s", said);
    import_table_clear(&table);
    return as_expected;
}

/* Whether two t values below the line `top` are read with this --theta and --arc. */
static bool is_read_below(const char *top, const char *theta_text, const char *arc_text)
{
    char text[100];
    snprintf(text, sizeof text, "%s\n0.5\n0.7\n", top);
    sl_angle theta, arc;
    sl_error error;
    sl_angle_init(&theta);
    sl_angle_init(&arc);
    const import_options options = {.content = IMPORT_T_VALUES, .theta = &theta, .arc = &arc};
    import_table table = {0};
    const bool is_read = sl_angle_parse(&theta, theta_text, &error) &&
                         sl_angle_parse(&arc, arc_text, &error) &&
                         import_table_parse(&table, text, strlen(text), &options, &error);
    import_table_clear(&table);
    sl_angle_clear(&theta);
    sl_angle_clear(&arc);
    return is_read;
}

static void check_against_options(void)
{
    tap_check(is_read_below("theta = 0.5909", "0.59087", "pi"), "the file's theta may be rounded");
    tap_check(is_read_below("theta = 5.908e-01", "0.59087", "pi"), "or cut");
    tap_check(is_read_below("theta = 0.59087", "0.5909", "pi"), "--theta may be rounded");
    tap_check(is_read_below("theta = pi/5", "0.6283", "pi"), "also from a multiple of pi");
    tap_check(!is_read_below("theta = 0.5902", "0.5909", "pi"),
              "a digit that both show must agree");
    tap_check(!is_read_below("theta = 0.5908", "0.5909", "pi"), "also the last");
    tap_check(!is_read_below("theta = 5.9000e-01", "0.5905", "pi"), "also a zero");
    tap_check(is_read_below("n = 3", "0.59", "2*pi/3"), "n may count the agents");
    tap_check(is_read_below("n = 3", "0.59", "2.0944"), "also of a rounded arc");
    tap_check(!is_read_below("n = 3", "0.59", "pi"), "but not other agents");
}

int main(void)
{
    sl_angle theta;
    sl_error error;
    sl_angle_init(&theta);
    sl_angle_parse(&theta, "0.59", &error);
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++)
        tap_check(has_words(&examples[i], &theta), "%s", examples[i].name);
    sl_angle_clear(&theta);
    check_against_options();
    return tap_done();
}
