/* What is damaged, ambiguous or past a limit gets a message with its line and cause. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/reader.h"
#include "tests/support/tap.h"

typedef struct {
    const char *name, *text;
    long line;
    const char *message;
    import_options options;
} refusal;

// clang-format off
#define T_VALUES {.content = IMPORT_T_VALUES}

static const refusal refusals[] = {
    {"an empty file", "", 0, "no rows", {0}},
    {"a header alone", "x,y\n", 1, "no rows", {0}},
    {"an empty list", "[\n]", 0, "no rows", {0}},
    {"NaN in the first row", "NaN,NaN\n1,2\n", 1, "'NaN' is not a number", {0}},
    {"a word in the first row", "about 1,2\n1,2\n", 1, "'about 1' is not a number", {0}},
    {"missing values under the header", "x,y\nn/a,n/a\n1,2\n", 2, "'n/a' is not a number", {0}},
    {"a sheet's error is no comment", "1,2\n#N/A,2\n3,4\n", 2, "'#N/A' is not", {0}},
    {"nor is an overflowed cell", "1,2\n####,2\n3,4\n", 2, "'####' is not", {0}},
    {"an empty cell", "x,y\n1,2\n,3\n", 3, "column 1 has no value", {0}},
    {"a short row", "1 2\n3\n5 6\n", 2, "has 1 fields", {0}},
    {"a short row that would shift", "x y z\n1 2 3\n4 6\n", 3, "has 2 fields", {0}},
    {"a label on the first row alone", "start 2 2\n-2 2\n", 2, "has 2 fields", {0}},
    {"two numbered rows, or x and y", "1 2 2 7\n2 3 2 7\n", 1, "--transpose", {0}},
    {"a header without its last name", "note x y\nok 1 2 3\nno 4 5 6\n", 2, "has 4 fields", {0}},
    {"a footer", "1,2\n3,4\nTotal,6\n", 3, "'Total' is not", {0}},
    {"a second table", "x,y\n1,2\nx,y\n3,4\n", 3, "'x' is not", {0}},
    {"a count above the rows", "3\n1 2\n3 4\n", 1, "states 3 rows, but there are 2", {0}},
    {"decimal commas between commas", "x,y\n1,5,2,5\n", 2, "has 4 fields", {0}},
    {"three columns", "5,1,2\n7,3,4\n9,5,6\n", 1, "--columns", {0}},
    {"an index with a row missing", "1,1,2\n2,3,4\n4,5,6\n", 3, "index 3 is missing", {0}},
    {"one column", "0.5\n0.6\n0.7\n", 1, "--theta", {0}},
    {"an index and one column", "1,.5\n2,.6\n3,.7\n4,.8\n", 1, "--theta", {0}},
    {"polar coordinates", "r,phi\n2,0\n2,1\n", 1, "names 'r'", {0}},
    {"a missing column", "x,z\n2,0\n2,1\n", 1, "but not x and y", {0}},
    {"two columns named x", "x1,x2,y\n1,2,3\n", 1, "several columns", {0}},
    {"a title that swaps x and y", "y against x\n1 2\n3 4\n", 1, "y before x", {0}},
    {"pandas' numbered header", "0,1\n1.5,2.5\n", 1, "--skip 1", {0}},
    {"an unknown column", "x,y\n1,2\n", 0, "no header has", {.columns = "u,v"}},
    {"a column past the end", "1,2\n", 1, "column 3 has no value", {.columns = "1,3"}},
    {"one column twice", "1,2\n", 0, "two different", {.columns = "1,1"}},
    {"decimals or thousands", "1,234\t2\n3\t4\n", 1, "--decimal", {0}},
    {"both decimal marks", "1.5;2\n3;4,5\n", 2, "has a decimal comma", {0}},
    {"grouped thousands", "1,234.5;2\n3;4\n", 1, "--decimal", {0}},
    {"an accountant's minus", "x,y\n1,(2)\n", 2, "minus sign", {0}},
    {"the same in the first cell", "(1.5),2\n", 1, "negative", {0}},
    {"a legacy minus", "\x96" "1,\x96" "2\n3,4\n", 1, "--encoding", {0}},
    {"an unknown encoding", "1,2\n", 0, "unknown encoding", {.encoding = "runes"}},
    {"UTF-16 cut short", "\xFF\xFE" "1", 0, "cut short", {0}},
    {"a binary file", "1,2\n\x7F" "ELF\2\1", 2, "binary", {0}},
    {"a workbook", "PK\3\4", 0, "save it as CSV", {0}},
    {"a certificate", "shoreline-certificate 1\n", 1, "shoreline certify", {0}},
    {"a huge exponent", "1,2\n3,1e99999999999\n", 2, "past the limit", {0}},
    {"division by zero", "1,2/0\n", 1, "divides by zero", {0}},
    {"a list cut short", "[[1, 2],\n [3, 4]", 2, "']' is missing", {0}},
    {"crossed brackets", "[(1, 2], (3, 4))", 1, "do not match", {0}},
    {"an item left out", "[[1,, 2]]", 1, "expected a number", {0}},
    {"an empty point", "[[1, 2], [], [3, 4]]", 1, "empty", {0}},
    {"a ragged list", "[[1, 2],\n [3], [4, 5]]", 2, "has 1 fields", {0}},
    {"null", "[[1, 2],\n [3, null]]", 2, "'null' is not", {0}},
    {"words in the first point", "[[\"a\", \"b\"],\n [3, 4]]", 1, "'a' is not", {0}},
    {"NumPy's ellipsis", "[[1 2]\n ...\n [3 4]]", 2, "shortened", {0}},
    {"Julia's ellipsis", " 0.5\n \u22EE\n 0.7\n", 2, "shortened", T_VALUES},
    {"an expression", "{{1, Sqrt[3.]}, {2, 1}}", 1, "evaluate", {0}},
    {"a function of the list", "reverse([(1, 2), (3, 4)])", 1, "evaluate", {0}},
    {"a factor after the list", "[[1, 2], [3, 4]] * 2", 1, "stands outside", {0}},
    {"a record without y", "[{\"x\":1,\"y\":2},\n{\"x\":3}]", 2, "named 'y'", {0}},
    {"columns of two lengths", "x = [1, 2, 3]\ny = [1, 2]", 0, "y has 2", {0}},
    {"several lists", "{\"a\": [[1, 2]],\n \"b\": [[3, 4]]}", 2, "--columns", {0}},
    {"an open quote", "[[1, \"2]]", 1, "quote is not closed", {0}},
    {"a list within a point", "[[1, 2], [3, [4]]]", 1, "nested list", {0}},
    {"a number beside a record's keys", "[{x: 1, y: 2}, {x: 3, y: 4, 5}]", 1, "'5' stands outside", {0}},
    {"a named list after a list", "([[1, 2]], more=[[3, 4]])", 1, "stands outside", {0}},
    {"a name for a name", "{a: b: 1}", 1, "has no value", {0}},
    {"decimal commas in a list", "[0,5 0,6 0,7]", 1, "spaces between others", T_VALUES},
    {"an index of another length", "{\"i\": [1, 2, 3], \"t\": [0.5, 0.6]}", 1, "differ in number", T_VALUES},
    {"lists, but none of points", "{\"t\": [0.5], \"w\": [1]}", 1, "give --theta", {0}},
    {"rows of x and y of two lengths", "x 1 2 3 4\ny 1 2 3\n", 2, "the first has 5", {0}},
    {"an open comment", "{{1, 2}} (* {3, 4}", 1, "not closed", {0}},
    {"an index or a decimal comma", "1,5\n2,5\n3,5\n", 3, "--decimal comma", T_VALUES},
    {"a title that looks like a header", "t values\n1 .5\n2 .6\n3 .7\n4 .8\n", 2, "counts", T_VALUES},
    {"the same over few rows", "t values\n1 .5\n2 .6\n", 2, "counts", T_VALUES},
    {"points in place of t", "x,y\n1,2\n3,4\n", 1, "not t", T_VALUES},
    {"a word in a list of t", "[0.4, oops, 0.5, 0.6]", 1, "'oops' is not", T_VALUES},
    {"a list of t without --theta", "t = [0.5, 0.6, 0.7]", 1, "give --theta", {0}},
    {"the same beside its theta", "theta = 0.59\n0.5\n0.6\n", 2, "--theta (the file has 0.59)", {0}},
    {"the same as a column", "i,t\n1,.5\n2,.6\n", 1, "give --theta", {0}},
    {"points with --theta", "x,y\n1,2\n3,4\n", 1, "leave out --theta", T_VALUES},
    {"an index alone", "i\n1\n2\n", 1, "no column of values", T_VALUES},

    /* Indices and labels. */
    {"a gap in the index", "i,t\n1,.5\n2,.6\n4,.7\n", 4, "index 3 is missing", T_VALUES},
    {"a gap beside a chosen column", "1,.5\n2,.6\n3,.7\n5,.8\n", 4, "index 4 is missing",
     {.content = IMPORT_T_VALUES, .columns = "2"}},
    {"a gap under another name", "Punkt;x;y\n1;1;2\n2;3;4\n3;3;5\n5;5;6\n", 5, "index 4 is missing", {0}},
    {"the first rows missing", "t[3] = .5\nt[4] = .6\n", 1, "index 1 is missing", T_VALUES},
    {"an index twice", "t[1] = .5\nt[2] = .6\nt[1] = .7\n", 3, "comes twice", T_VALUES},
    {"a letter missing", "A,1,2\nB,3,4\nD,5,6\n", 3, "before 'D' is missing", {0}},
    {"a row without its index", "i,t\n1,.5\n2,.6\n,1.1\n", 4, "where the others have an index", T_VALUES},
    {"a setting that would pass for an index", "x0 = 1\n1 .5\n2 .6\n", 1, "'x0' where the others", T_VALUES},
    {"the same at the foot", "1 .5\n2 .6\n3 .7\ncost4 = 1\n", 4, "'cost4' where the others", T_VALUES},
    {"two indices at odds", "i,j,t\n1,2,.5\n2,1,.6\n", 2, "order is in doubt", T_VALUES},
    {"x and y from different indices", "x[1] 1\nx[2] 2\ny[0] 3\ny[1] 4\n", 0, "start at 1, but", {0}},
    {"a total among labels", "name,t\nt1,.5\nt2,.6\nTotal,1.1\n", 4, "'Total' is not an item", T_VALUES},
    {"a total on the right", "t,note\n.5,\n.6,\n1.1,sum\n", 4, "no part of a path", T_VALUES},
    {"a total in another language", "A,1,2\nB,3,4\nC,5,6\nMittel,3,4\n", 4, "not an item", {0}},
    {"a total below a rule", ".5\n.6\n-----\n1.1\n", 3, "may be a total", T_VALUES},
    {"a mean among names", "north,1,2\nsouth,3,4\nmean,2,3\n", 3, "no part of a path", {0}},
    {"several variables", "alpha 0.5\nbeta 0.6\n", 2, "'beta' is not an item", T_VALUES},
    {"x and y for t", "x[1] = 1.5\ny[1] = 2.5\n", 2, "'y[1]' is not an item", T_VALUES},
    {"a label without its value", "t[1] = .5\nt[2] =\n", 2, "has 1 fields", T_VALUES},
    {"a first value run into its name", "t: 0.4, 0.5, 0.6\n", 1, "does not label", T_VALUES},
    {"the same above a column", "t = 0.4\n0.5\n0.6\n", 2, "has 1 fields", T_VALUES},
    {"names that change places", "x = 1 y = 2\ny = 3 x = 4\n", 2, "where this one has 'y'", {0}},
    {"indices within a row", "1 0.5 2 0.6 3 0.7\n", 1, "may be an index", T_VALUES},
    {"two agents in a column", "agent,x,y\n1,1,2\n1,3,4\n2,5,6\n2,7,8\n", 1, "several paths", {0}},
    {"two thetas in a column", "theta,t\n.5,.6\n.5,.7\n.6,.6\n.6,.8\n", 1, "several paths", T_VALUES},
    {"labelled values above another block", "t[1] = .5\nt[2] = .6\nu =\n1.5\n2.5\n", 3, "second block", T_VALUES},
    {"labelled points above another block", "A 1.5 2.5\nB 3.5 4.5\nu =\n1 2\n3 4\n", 3, "second block", {0}},
    {"two agents under comments", "# agent 1\n1 2\n# agent 2\n3 4\n", 3, "second table", {0}},
    {"two agents under captions", "Agent 1:\n1 2\nAgent 2:\n3 4\n", 3, "second block", {0}},
    {"a variable shown twice", "t =\n.5\n.6\nt =\n.7\n.8\n", 4, "second block", T_VALUES},
    {"a list that is then changed", "t = [.5, .6]\nt[2] = .7\n", 2, "set twice", T_VALUES},
    {"the same by a factor", "t = [.5, .6]\nt *= 2\n", 2, "set twice", T_VALUES},
    {"a second list without a name", "t = [.5, .6]\n[.7, .8]\n", 2, "stands outside", T_VALUES},
    {"a point above a list", "P0,1.0,0.5\n(1, 2)\n(3, 4)\n", 1, "stands apart", {0}},

    /* Values that are missing. */
    {"a quoted empty cell", "t\n.5\n\"\"\n.6\n", 3, "the cell is empty", T_VALUES},
    {"a word under the header", "t\noops\n.5\n", 2, "'oops' is not", T_VALUES},
    {"an overflowed cell in one column", "t\n.5\n####\n.6\n", 3, "damaged row", T_VALUES},
    {"a sheet's error in German", "t\n.5\n#WERT!\n.6\n", 3, "'#WERT!' is not", T_VALUES},
    {"an overflowed cell among spaces", "##### 0\n1 2\n", 1, "'#####' is not", {0}},
    {"a word in the first pair", "(oops, 0)\n(1, 2)\n", 1, "looks like a row", {0}},
    {"a word in the first of a series", "v = no.\nv = 0.5\nv = 0.6\n", 1, "looks like a row", T_VALUES},
    {"a word within a row", "t: 0.5 0.6 oops 0.7\n", 1, "3 columns", T_VALUES},
    {"LibreOffice's error", "Err:502\n.5\n.6\n", 1, "'Err:502' is not", T_VALUES},
    {"a first value run into its header", "t,0.4\n.5\n.6\n", 1, "'t,0.4' is not", T_VALUES},
    {"an unknown error value", "x,y\n1,2\n#ERR,3\n5,6\n", 3, "damaged row", {0}},

    /* Stated sizes. */
    {"Julia's count", "9-element Vector{Float64}:\n .5\n .6\n", 1, "states 9 rows, but there are 2", T_VALUES},
    {"Julia's shape", "3\u00D72 Matrix{Float64}:\n1 2\n3 4\n", 1, "states 3 rows", {0}},
    {"a column missing from it", "2\u00D73 Matrix{Float64}:\n1 2\n3 4\n", 1, "states 3 columns", {0}},
    {"MATLAB's shape", "t = 1\u00D74\n .5 .6 .7\n", 1, "states 4 values", T_VALUES},
    {"Octave's rows", "# name: t\n# rows: 3\n# columns: 1\n.5\n.6\n", 2, "states 3 rows", T_VALUES},
    {"pandas' length", "0 .5\n1 .6\nName: t, Length: 9, dtype: float64\n", 3, "states 9", T_VALUES},
    {"pandas' shape", "x y\n0 1 2\n1 3 4\n\n[9 rows x 2 columns]\n", 5, "states 9", {0}},
    {"k on a line", ".5\n.6\nk = 3\n", 3, "states 3 t values", T_VALUES},
    {"k as a key", "{\"k\": 3, \"t\": [0.5, 0.6]}", 1, "states 3 t values", T_VALUES},
    {"k among nested settings", "{\"p\": {\"k\": 3}, \"t\": [0.5, 0.6]}", 1, "states 3 t values", T_VALUES},
    {"k in AMPL's data", "param k := 3;\nparam t :=\n1 .5\n2 .6\n;\n", 1, "states 3 t values", T_VALUES},
    {"n on a line", "n = 3\n.5\n.6\n", 1, "neither the 2 t values nor the agents", T_VALUES},
    {"n as a key", "{\"n\": 3, \"t\": [0.5, 0.6]}", 1, "neither the 2 t values", T_VALUES},
    {"n as a column", "n,t\n3,.5\n3,.6\n", 2, "neither the 2 t values", T_VALUES},
    {"a size", "# size: 3\n.5\n.6\n", 1, "states 3 rows", T_VALUES},
    {"a count in the header", "# t (3 values)\n.5\n.6\n", 1, "states 3 rows", T_VALUES},
    {"a count in a title", "Solution (3 points):\n1 2\n3 4\n", 1, "states 3 rows", {0}},
    {"k as a column", "k,t\n3,.5\n3,.6\n", 2, "states 3 t values", T_VALUES},
    {"k in the first row only", "t,k\n.5,6\n.6,\n.7,\n", 2, "states 6 t values", T_VALUES},
    {"a length in the session", ">>> len(t)\n9\n>>> t\n[0.5, 0.6]\n", 2, "states 9 values", T_VALUES},
    {"a part of the rows", "Showing 2 of 9 rows\n.5\n.6\n", 1, "shortened", T_VALUES},
    {"a count or a value", "2\n0.5\n0.6\n", 1, "size of the table", T_VALUES},
    {"a tibble's last line", "  t\n1 .5\n2 .6\n# \u2139 10 more rows\n", 4, "shortened", T_VALUES},
    {"the head of a table", "> head(t)\n[1] .5 .6\n", 1, "shortened", T_VALUES},
    {"JuMP's axis out of order", "Dimension 1, [2, 1]\nAnd data:\n.5\n.6\n", 1, "in order", T_VALUES},
    {"AMPL cut short", "t [*] :=\n1 .5\n2 .6\n", 1, "cut short", T_VALUES},
    {"wrapped columns missing", "Columns 1 through 2\n.5 .6\nColumns 5 through 6\n.7 .8\n", 3, "column 3 should", T_VALUES},
    {"a row above wrapped columns", ".4\nColumns 1 through 2\n.5 .6\n", 1, "above the numbered", T_VALUES},
    {"wrapped columns of two heights", "Column 1\n1\n2\nColumn 2\n3\n", 4, "have 1 rows", {0}},
    {"wrapped columns cut", "Columns 1 through 3\n.5 .6\n", 2, "the 3 values", T_VALUES},
    {"a line of R's vector missing", "[1] .5 .6\n[5] .7 .8\n", 2, "start with [3]", T_VALUES},

    /* Numbers that are something else. */
    {"a polar header in a comment", "# r phi\n2 0\n2 1\n", 1, "names 'r'", {0}},
    {"polar in prose", "# polar coordinates\n2 0\n2 1\n", 1, "not x and y", {0}},
    {"a polar header above a list", "r,phi\n(2, 0)\n(2, 1)\n", 1, "not x and y", {0}},
    {"y first in prose", "# columns: y x\n1 2\n3 4\n", 1, "y before x", {0}},
    {"steps", "delta_x,delta_y\n1,2\n3,4\n", 1, "as they stand", {0}},
    {"angles in a comment", "# phi\n.5\n.6\n", 1, "names 'phi'", T_VALUES},
    {"a list of angles", "phi = [.5, .6]", 1, "named 'phi'", T_VALUES},
    {"labelled angles", "phi[1] = .5\nphi[2] = .6\n", 1, "named 'phi'", T_VALUES},
    {"a solver's log", "iter cost\n1 5.1\n2 4.3\n3 4.2\n", 1, "names 'cost'", T_VALUES},
    {"the same for points", "iter,obj,gap\n1,5.1,.2\n2,4.3,.1\n", 1, "names 'obj'", {0}},
    {"a function in a notebook", "In [4]: np.log(t)\nOut[4]: array([.5, .6])\n", 1, "as they stand", T_VALUES},
    {"a factor as the unit", "x [1e-3],y [1e-3]\n1,2\n", 1, "as they stand", {0}},
    {"a factor in the header", "t (x1000)\n.5\n.6\n", 1, "as they stand", T_VALUES},
    {"a factor after each value", "0.5 pi\n0.6 pi\n", 1, "would change", T_VALUES},
    {"a stated scale", "{\"scale\": 2, \"t\": [0.5, 0.6]}", 1, "a scale is stated", T_VALUES},
    {"MATLAB's scale below the values", ".5\n.6\n1.0e+03 *\n", 3, "factor", T_VALUES},
    {"MATLAB's scale skipped", "t =\n1.0e+03 *\n.5\n.6\n", 2, "would lose the factor",
     {.content = IMPORT_T_VALUES, .has_skip = true, .skip = 2}},
    {"a matrix for t", "[1 0.5 0.1\n 2 0.6 0.1]", 1, "3 columns", T_VALUES},
};
// clang-format on

static bool is_refused(const refusal *r)
{
    import_table table = {0};
    sl_error error = {0};
    const bool refused = !import_table_parse(&table, r->text, strlen(r->text), &r->options, &error);
    import_table_clear(&table);
    const bool as_expected = refused && error.line == r->line && strstr(error.message, r->message);
    if (!as_expected)
        tap_note("line %ld: %s", error.line, refused ? error.message : "accepted");
    return as_expected;
}

static void check_nesting(void)
{
    enum { BRACKETS = 100000 };
    char *text = sl_allocate(BRACKETS + 1, 1);
    memset(text, '[', BRACKETS);
    tap_check(is_refused(&(refusal){"", text, 1, "nested past the limit", {0}}), "10^5 brackets");
    sl_free(text);
}

int main(void)
{
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        tap_check(is_refused(&refusals[i]), "%s", refusals[i].name);
    check_nesting();
    return tap_done();
}
