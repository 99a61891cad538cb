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
    {"an open comment", "{{1, 2}} (* {3, 4}", 1, "not closed", {0}},
    {"an index or a decimal comma", "1,5\n2,5\n3,5\n", 3, "--decimal comma", T_VALUES},
    {"a title that looks like a header", "t values\n1 .5\n2 .6\n3 .7\n4 .8\n", 2, "counts", T_VALUES},
    {"the same over few rows", "t values\n1 .5\n2 .6\n", 2, "counts", T_VALUES},
    {"points in place of t", "x,y\n1,2\n3,4\n", 1, "not t", T_VALUES},
    {"a word in a list of t", "[0.4, oops, 0.5, 0.6]", 1, "'oops' is not", T_VALUES},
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
