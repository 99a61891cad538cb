/* Files as people save them give the numbers of a clean one. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/reader.h"
#include "tests/support/tap.h"

typedef struct {
    const char *name, *text;
    import_options options;
} form;

static const char *const points[] = {"1", "1/4", "-3/2", "9/8", "1/1000", "-2", NULL};
static const char *const t_values[] = {"1/2", "1/4", "3/2", "1/1000", NULL};

#define ROWS "1,0.25\n-1.5,1.125\n0.001,-2\n"
#define SPACED "1 0.25\n-1.5 1.125\n0.001 -2\n"
#define INDEXED "1,1,0.25\n2,-1.5,1.125\n3,0.001,-2\n"
#define SWAPPED "0.25,1\n1.125,-1.5\n-2,0.001\n"
#define NESTED "[[1, 0.25], [-1.5, 1.125], [0.001, -2]]"
#define T_ROWS "0.5\n0.25\n1.5\n0.001\n"

// clang-format off
static const form point_forms[] = {
    {"commas", ROWS, {0}},
    {"spaces", "  1    0.25\n -1.5\t1.125  \n0.001 -2", {0}},
    {"tabs", "1\t0.25\n-1.5\t1.125\n0.001\t-2\n", {0}},
    {"spaces around commas", "1 , 0.25\n-1.5, 1.125\n0.001 ,-2\n", {0}},
    {"semicolons and decimal commas", "x;y\n1;0,25\n-1,5;1,125\n0,001;-2\n", {0}},
    {"spaces and decimal commas", "1 0,25\n-1,5 1,125\n0,001 -2\n", {0}},
    {"quoted decimal commas", "\"1\",\"0,25\"\n\"-1,5\",\"1,125\"\n\"0,001\",\"-2\"\n", {0}},
    {"Excel's sep line", "sep=;\nx;y\n1;0.25\n-1.5;1.125\n0.001;-2\n", {0}},
    {"Markdown", "```\n| x | y |\n|---|--:|\n| 1 | .25 |\n| -1.5 | 1.125 |\n| 0.001 | -2 |\n```", {0}},
    {"the origin first", "0.0,-0\n" ROWS, {0}},
    {"a header in another order and case", "Y ,X\n" SWAPPED, {0}},
    {"a header with units", "y (m) x (m)\n0.25 1\n1.125 -1.5\n-2 0.001\n", {0}},
    {"a header in a comment", "# made today\n# y x\n" SWAPPED, {0}},
    {"a header of other names", "Column1,Column2\n" ROWS, {0}},
    {"a header of other letters", "E,N\n" ROWS, {0}},
    {"a row of units", "pos_y,pos_x\n[m],[m]\n" SWAPPED, {0}},
    {"prose that names x and y", "# x and y of the path\n" SPACED, {0}},
    {"an index", INDEXED, {0}},
    {"an index named #", "#,x,y\n" INDEXED, {0}},
    {"pandas' index", ",x,y\n0,1,0.25\n1,-1.5,1.125\n2,0.001,-2\n", {0}},
    {"R's index", "\"y\" \"x\"\n\"1\" 0.25 1\n\"2\" 1.125 -1.5\n\"3\" -2 0.001\n", {0}},
    {"labels", "A,1,0.25\nB,-1.5,1.125\nC,0.001,-2\n", {0}},
    {"extra columns", "x_err,x,note,y,day\n9,1,\"a, \"\"b\"\"\nc\",0.25,2024-01-02\n"
                      "9,-1.5,,1.125,\n9,0.001,run 5,-2\n", {0}},
    {"titles", "Run 7\nRows,3\n\nx,y\n" ROWS, {0}},
    {"a title with a comma", "unit disk, r = 1\n" ROWS, {0}},
    {"a title above an index", "Point list\n1 1 0.25\n2 -1.5 1.125\n3 0.001 -2\n", {0}},
    {"a title and no header", "Path of 3 points\n" ROWS, {0}},
    {"comments and empty rows", "% a\n1,0.25 # b\n\n , \n// c\n-1.5,1.125\n0.001,-2,\n,,\n", {0}},
    {"a BOM and CRLF", "\xEF\xBB\xBF" "1,0.25\r\n-1.5,1.125\r0.001,-2\r\n\x1A", {0}},
    {"a legacy title", "Donn\xE9" "es\nx,y\n" ROWS, {0}},
    {"a legacy minus", "1,0.25\n\x96" "1.5,1.125\n0.001,\x96" "2\n", {.encoding = "windows-1252"}},
    {"typographic signs", "\uFF11,\u00A00.25\n\u22121.5,1.125\n1\u00D710^\u22123,\u20132\n", {0}},
    {"a terminal's colours", "\x1B[1;32mx\x1B[0m,y\n" ROWS, {0}},
    {"exponents", "+1.0E+00,25d-2\n-15f-1,1125Q-3\n1*^-3,-2.\n", {0}},
    {"fractions", "1,1/4\n-3//2,9/8\n1e-3,-2\n", {0}},
    {"rows of x and y", "y,0,0.25,1.125,-2\nx,0,1,-1.5,0.001\n", {0}},
    {"--transpose", "1,-1.5,0.001\n0.25,1.125,-2\n", {.transpose = true}},
    {"--columns by position", "a,b\n" SWAPPED, {.columns = "2,1"}},
    {"--columns by name", "a,b\n" SWAPPED, {.columns = "B,a"}},
    {"--skip", "3\n" ROWS, {.has_skip = true, .skip = 1}},
    {"JSON", NESTED, {0}},
    {"JSON strings", "[\n [\"1\", \"0.25\"],\n [\"-1.5\", \"1.125\"],\n [\"1e-3\", \"-2\"]\n]", {0}},
    {"JSON with a key", "{\"name\": \"a \\\" ]\", \"points\": " NESTED "}", {0}},
    {"JSON with a chosen key", "{\"guess\": [[1, 2]], \"path\": " NESTED "}", {.columns = "path"}},
    {"JSON records", "[{\"x\":1,\"y\":0.25},{\"y\":1.125,\"x\":-1.5},{\"x\":1e-3,\"y\":-2,\"z\":0}]", {0}},
    {"JSON lines", "{\"x\":1,\"y\":0.25}\n{\"x\":-1.5,\"y\":1.125}\n{\"x\":1e-3,\"y\":-2}\n", {0}},
    {"JSON columns", "{\"y\": [0.25, 1.125, -2], \"x\": [1, -1.5, 0.001]}", {0}},
    {"Python", "pts = [(1, 0.25),  # start\n  (-1.5, 1.125), (1e-3, -2),]\n", {0}},
    {"two assignments", "xs = [1, -1.5, 0.001];\nys = [0.25, 1.125, -2];\n", {0}},
    {"NumPy's repr", "array([[ 1.   ,  0.25 ],\n [-1.5, 1.125],\n [0.001, -2.]], dtype=float32)", {0}},
    {"NumPy's print", "[[ 1.  0.25]\n [-1.5 1.125]\n [ 1.e-03 -2. ]]\n", {0}},
    {"NumPy's scalars", "[(np.float64(1.0), 0.25), (-1.5, np.float64(1.125)), (0.001, -2)]", {0}},
    {"a list of x and a list of y", "[[0, 1, -1.5, 0.001], [0, 0.25, 1.125, -2]]", {0}},
    {"a Julia matrix", "[1.0 0.25; -1.5 1.125\n 0.001 -2.0]", {0}},
    {"a typed Julia list", "Tuple{Float64, Real}[(1.0, 1//4), (-1.5, 1.125), (0.001, -2)]", {0}},
    {"Julia's display of a matrix", "3\u00D72 Matrix{Float64}:\n" SPACED, {0}},
    {"Julia's display of tuples", "3-element Vector{Any}:\n (1, 0.25)\n (-1.5, 1.125)\n (0.001, -2)\n", {0}},
    {"Mathematica", "Out[3]= {{1., 0.2\\\n5`20.}, (* a *) {-3/2, 1.125`}, \\\n{1.`16*^-3, -2}}", {0}},
    {"NumPy's scalars under a header", "y,x\nnp.float64(0.25),np.float64(1.0)\n1.125,-1.5\n-2,0.001\n", {0}},
    {"a header x1, x2", "x1,x2\n" ROWS, {0}},
    {"a title above a header in a comment", "Run 7\n# x y\n" SPACED, {0}},
    {"prose below the header", "y,x\n# x and y in metres\n" SWAPPED, {0}},
    {"an index out of order", "x,y,i\n0.001,-2,3\n1,0.25,1\n-1.5,1.125,2\n", {0}},
    {"labels out of order", "P2 -1.5 1.125\nP1 1 0.25\nP3 0.001 -2\n", {0}},
    {"Julia's rationals", "Rational{Int64}[1 1//4; -3//2 9//8; 1//1000 -2]", {0}},
    {"a first and a last point by name", "start,1,0.25\nP1,-1.5,1.125\nend,0.001,-2\n", {0}},
    {"serial numbers", "id,x,y\n501,1,0.25\n502,-1.5,1.125\n504,0.001,-2\n", {0}},
    {"times", "t,x,y\n0,1,0.25\n1,-1.5,1.125\n3,0.001,-2\n", {0}},
    {"names in each row", "y = 0.25 x = 1\ny = 1.125 x = -1.5\ny = -2 x = 0.001\n", {0}},
    {"x[i] and y[i]", "y[2] 1.125\nx[1] 1\nx[3] 0.001\ny[1] 0.25\nx[2] -1.5\ny[3] -2\n", {0}},
    {"named points", "P2 = (-1.5, 1.125)\nP1 = (1, 0.25)\nP3 = (0.001, -2)\n", {0}},
    {"records with an index", "[{\"i\":1,\"x\":-1.5,\"y\":1.125},{\"i\":0,\"x\":1,\"y\":0.25},"
                              "{\"i\":2,\"x\":1e-3,\"y\":-2}]", {0}},
    {"a count above the rows", "3\n" SPACED, {0}},
    {"a count without the origin", "# 3 points\n0 0\n" SPACED, {0}},
    {"a length that is the path's", "{\"length\": 8, \"points\": " NESTED "}", {0}},
    {"a chosen variable", "guess =\n1 2\n3 4\npath =\n" SPACED, {.columns = "path"}},
    {"Julia's DataFrame", "3\u00D72 DataFrame\n Row \u2502 y  x\n     \u2502 Float64  Float64\n"
                          "\u2500\u2500\u253C\u2500\u2500\n 1 \u2502 0.25 1\n 2 \u2502 1.125 -1.5\n 3 \u2502 -2 0.001\n", {0}},
    {"Julia's named tuples", "3-element Vector{@NamedTuple{x::Real, y::Real}}:\n (x = 1, y = 0.25)\n"
                             " (x = -1.5, y = 1.125)\n (x = 0.001, y = -2)\n", {0}},
    {"JuMP's x and y", "value.(y) = [0.25, 1.125, -2]\nvalue.(x) = [1, -1.5, 0.001]\n", {0}},
    {"AMPL's table", ":  y  x  :=\n1 0.25 1\n2 1.125 -1.5\n3 -2 0.001\n;\n", {0}},
    {"MATLAB's scale", "P =\n\n  1.0e-02 *\n\n 100 25\n -150 112.5\n 0.1 -200\n", {0}},
    {"MATLAB's table", "T =\n\n  3\u00D72 table\n\n  y  x\n  ____  ____\n\n0.25 1\n1.125 -1.5\n-2 0.001\n", {0}},
};

static const form t_forms[] = {
    {"a column", T_ROWS, {0}},
    {"a row", "0.5, 0.25, 1.5, 0.001\n", {0}},
    {"decimal commas", "0,5\n0,25\n1,5\n0,001\n", {0}},
    {"a header and decimal commas", "T\n0,5\n0,25\n1,5\n0,001\n", {0}},
    {"titles", "theta = 0.59\nt values\n" T_ROWS, {0}},
    {"an index", "0 0.5\n1 0.25\n2 1.5\n3 0.001\n", {0}},
    {"named columns", "theta,t_i,i\n1,0.5,1\n1,0.25,2\n1,1.5,3\n1,0.001,4\n", {0}},
    {"JuMP's lines", "t[1] = 0.5\nt[2] = 0.25\nt[3] = 1.5\nt[4] = 0.001\n", {0}},
    {"a list", "Float64[0.5, 0.25,\n 1.5, 0.001]", {0}},
    {"a list that NumPy wrapped", "[0.5 0.25 1.5\n 0.001]", {0}},
    {"a column in brackets", "t = [0.5; 0.25; 1.5; 0.001]", {0}},
    {"Julia's prompt", "julia> t\n4-element Vector{Float64}:\n" T_ROWS, {0}},
    {"R", "t <- c(0.5, 0.25, 1.5, 0.001)", {0}},
    {"JSON with other keys", "{\"theta\": 0.59, \"t\": [0.5, 0.25, 1.5, 1e-3], \"w\": [1]}", {0}},
    {"labels in any order", "t[3] = 1.5\nt[1] = 0.5\nt[4] = 0.001\nt[2] = 0.25\n", {0}},
    {"labels and commas", "t2,0.25\nt1,0.5\nt3,1.5\nt4,0.001\n", {0}},
    {"labels and decimal commas", "t[1] = 0,5\nt[2] = 0,25\nt[3] = 1,5\nt[4] = 0,001\n", {0}},
    {"labels on the right", "t,name\n0.25,t2\n0.5,t1\n1.5,t3\n0.001,t4\n", {0}},
    {"labels above one row", "theta,t2,t1,t3,t4\n0.59,0.25,0.5,1.5,0.001\n", {0}},
    {"t_0 and t_max above the values", "t_0 = 0.67\nt_max = 1.5\n" T_ROWS, {0}},
    {"a header in a comment, with spaces", "# i t\n1,0.5\n2,0.25\n3,1.5\n4,0.001\n", {0}},
    {"one label for a row", "t,0.5,0.25,1.5,0.001\n", {0}},
    {"one name on every line", "ans = 0.5\nans = 0.25\nans = 1.5\nans = 0.001\n", {0}},
    {"settings below the values", T_ROWS "theta = 0.59\nobjective = 4.1\nstatus: optimal\n", {0}},
    {"a solver's file", "theta 0.59\nt[1] 0.5\nt[2] 0.25\ns[1] 7\nt[3] 1.5\nt[4] 0.001\n", {0}},
    {"a column of notes", "note,t\nok,0.5\nv2,0.25\ntight,1.5\nok,0.001\n", {0}},
    {"NumPy's scalars with an index", "i,t\n1,np.float64(0.5)\n2,np.float64(0.25)\n3,1.5\n4,0.001\n", {0}},
    {"an index beside the list", "{\"i\": [2, 1, 3, 4], \"t\": [0.25, 0.5, 1.5, 0.001]}", {0}},
    {"two statements on a line", "theta = 0.59; t = [0.5, 0.25, 1.5, 0.001]", {0}},
    {"Julia's @show", "value(theta) = 0.59\nvalue.(t) = [0.5, 0.25, 1.5, 0.001]\n", {0}},
    {"Julia's session", "julia> value.(t)\n4-element Vector{Float64}:\n" T_ROWS
                        "\njulia> objective_value(m)\n4.1\n\njulia> ", {0}},
    {"a log above the command", "iter cost\n0 5.1\n1 4.3\n>>> t\n[0.5, 0.25, 1.5, 0.001]\n", {0}},
    {"a title above labels", "Run 7\nt[1] = 0.5\nt[2] = 0.25\nt[3] = 1.5\nt[4] = 0.001\nc = 6.3\nd = 1.3\n", {0}},
    {"pandas' numbered column", "     0\n0 0.5\n1 0.25\n2 1.5\n3 0.001\n", {0}},
    {"theta as a row of its own", "theta,0.59\n" T_ROWS, {0}},
    {"one label for every row", "kind,t\nTotal,0.5\nTotal,0.25\nTotal,1.5\nTotal,0.001\n", {0}},
    {"n as the count", "n = 4\n" T_ROWS, {0}},
    {"another n beside k", "# n = 3, k = 4\n" T_ROWS, {0}},
    {"k in a sentence", "# max k 1000\n" T_ROWS, {0}},
    {"a rule below each row", "0.5\n---\n0.25\n---\n1.5\n---\n0.001\n---\n", {0}},
    {"Julia's view", "4-element view(::Vector{Float64}, 2:5) with eltype Float64:\n" T_ROWS, {0}},
    {"Julia's Dict", "Dict{Int64, Float64} with 4 entries:\n 4 => 0.001\n 2 => 0.25\n 3 => 1.5\n 1 => 0.5\n", {0}},
    {"Julia's row", "1\u00D74 adjoint(::Vector{Float64}) with eltype Float64:\n 0.5 0.25 1.5 0.001\n", {0}},
    {"JuMP's DenseAxisArray", "1-dimensional DenseAxisArray{Float64,1,...} with index sets:\n"
                              "    Dimension 1, [1, 2, 3, 4]\nAnd data, a 4-element Vector{Float64}:\n" T_ROWS, {0}},
    {"AMPL's display", "ampl: display theta, t;\ntheta = 0.59\n\nt [*] :=\n1 0.5   3 1.5   4 0.001\n2 0.25\n;\n", {0}},
    {"MATLAB's row", ">> t\n\nt =\n\n  0.5 0.25 1.5 0.001\n\n>> ", {0}},
    {"MATLAB's scale and columns", "t =\n 1.0e+02 *\n Columns 1 through 3\n 0.005 0.0025 0.015\n Column 4\n 0.00001\n", {0}},
    {"a title above wrapped columns", "Result\nColumns 1 through 3\n0.5 0.25 1.5\nColumn 4\n0.001\n", {0}},
    {"a title above a prompt", "My run\n>>> t\n[0.5, 0.25, 1.5, 0.001]\n", {0}},
    {"R's tibble", "# A tibble: 4 \u00D7 1\n t\n <dbl>\n1 0.5\n2 0.25\n3 1.5\n4 0.001\n", {0}},
    {"Mathematica's minimum", "{4.1, {theta -> 0.59, t[2] -> 0.25, t[1] -> 0.5, t[3] -> 1.5, t[4] -> 0.001}}", {0}},
};
// clang-format on

static bool gives(const char *const *expected, const char *data, size_t size,
                  const import_options *options)
{
    import_table table = {0};
    sl_error error;
    bool same = import_table_parse(&table, data, size, options, &error);
    if (!same)
        tap_note("line %ld: %s", error.line, error.message);
    mpq_t value, wanted;
    mpq_inits(value, wanted, NULL);
    size_t count = 0;
    for (; same && expected[count] != NULL && count < table.numbers.count; count++) {
        sl_numbers_get(value, &table.numbers, count);
        same = sl_rational_parse(wanted, expected[count], &error) && mpq_equal(value, wanted);
    }
    same = same && expected[count] == NULL && count == table.numbers.count;
    mpq_clears(value, wanted, NULL);
    import_table_clear(&table);
    return same;
}

static void check_wide(const char *name, size_t width, size_t low_byte, size_t first_character)
{
    static const char text[] = "?x,y\r\n" ROWS;
    char wide[4 * sizeof text] = {0};
    for (size_t i = 0; text[i] != '\0'; i++)
        wide[width * i + low_byte] = text[i];
    wide[low_byte] = '\xFF';
    wide[low_byte ^ 1] = '\xFE';
    const size_t start = width * first_character;
    tap_check(gives(points, wide + start, width * strlen(text) - start, &(import_options){0}), "%s",
              name);
}

static void check_long_list(void)
{
    enum { COUNT = 100000 };
    text_buffer text = {0};
    for (int i = 0; i < COUNT; i++)
        text_appendf(&text, "%s(%d.5, 2)", i == 0 ? "[" : ", ", i);
    text_appendf(&text, "]");
    import_table table = {0};
    sl_error error;
    tap_check(import_table_parse(&table, text.data, text.size, &(import_options){0}, &error) &&
                  table.numbers.count == 2 * (size_t)COUNT &&
                  strcmp(sl_numbers_text(&table.numbers, 2 * COUNT - 2), "99999.5") == 0,
              "a line of over a megabyte is read whole");
    import_table_clear(&table);
    sl_free(text.data);
}

int main(void)
{
    for (size_t i = 0; i < sizeof point_forms / sizeof *point_forms; i++) {
        const form *f = &point_forms[i];
        tap_check(gives(points, f->text, strlen(f->text), &f->options), "points: %s", f->name);
    }
    for (size_t i = 0; i < sizeof t_forms / sizeof *t_forms; i++) {
        const form *f = &t_forms[i];
        const import_options options = {.content = IMPORT_T_VALUES};
        tap_check(gives(t_values, f->text, strlen(f->text), &options), "t values: %s", f->name);
    }
    check_wide("UTF-16", 2, 0, 0);
    check_wide("UTF-16, big-endian", 2, 1, 0);
    check_wide("UTF-16 without a BOM", 2, 0, 1);
    check_wide("UTF-32", 4, 0, 0);
    tap_check(gives((const char *[]){"1234", "1.5", NULL}, "1,234\t1.5", 9,
                    &(import_options){.decimal = DECIMAL_POINT}),
              "--decimal point makes a comma group thousands");
    tap_check(gives((const char *[]){"1.234", "1000", NULL}, "1,234\t1.000", 11,
                    &(import_options){.decimal = DECIMAL_COMMA}),
              "--decimal comma makes a point group thousands");
    check_long_list();
    return tap_done();
}
