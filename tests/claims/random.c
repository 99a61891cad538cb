/* Random claims, many of them tight, against a floating-point evaluator that shares no code with
 * the prover. What is proved must hold on a grid, and each witness must fail. */
#include "certify/claims/enclosures/evaluate.h"
#include "src/claims/file.h"

#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "src/prover/domains.h"
#include "src/prover/witness.h"
#include "tests/support/tap.h"

enum { CLAIMS = 400, MOST_NODES = 256, GRID = 24, FUEL = 1200 };
static const long double slack = 1e-6L;

enum {
    X,
    Y,
    WHOLE,
    ADD,
    SUB,
    MUL,
    DIV,
    MIN,
    MAX,
    SQUARE,
    SIN,
    COS,
    EXP,
    LOG,
    SQRT,
    ABS,
    ATAN,
    ASIN
};
static const char *const forms[] = {
    [ADD] = "(@ + @)",   [SUB] = "(@ - @)",   [MUL] = "(@*@)",    [DIV] = "(@/@)",
    [MIN] = "min(@, @)", [MAX] = "max(@, @)", [SQUARE] = "(@^2)", [SIN] = "sin(@)",
    [COS] = "cos(@)",    [EXP] = "exp(@)",    [LOG] = "log(@)",   [SQRT] = "sqrt(@)",
    [ABS] = "abs(@)",    [ATAN] = "atan(@)",  [ASIN] = "asin(@)"};

typedef struct node {
    long op, value;
    const struct node *operand[2];
} node;

typedef struct {
    node nodes[MOST_NODES];
    int count, variables;
    const node *left, *right;
    bool strict, open[2][2], triangular; /* if so, y runs up to x */
    long ends[2][2];
} claim;

static const node *make(claim *c, long op, long value, const node *a, const node *b)
{
    c->nodes[c->count] = (node){op, value, {a, b}};
    return &c->nodes[c->count++];
}

static const node *random_tree(claim *c, int depth)
{
    if (depth == 0 || test_random_below(5) == 0)
        return make(c, test_random_below(4) == 0 ? WHOLE : test_random_below(c->variables),
                    test_random_below(4) - 1, NULL, NULL);
    const long op = ADD + test_random_below(ASIN - ADD + 1);
    const node *a = random_tree(c, depth - 1);
    return make(c, op, 0, a, op <= MAX ? random_tree(c, depth - 1) : NULL);
}

/* The tree with one variable replaced, which makes a claim tight where the two agree. */
static const node *replaced(claim *c, const node *n, long variable, const node *value)
{
    if (n == NULL || n->op == variable)
        return n == NULL ? NULL : value;
    const node *a = replaced(c, n->operand[0], variable, value);
    return make(c, n->op, n->value, a, replaced(c, n->operand[1], variable, value));
}

static void randomise(claim *c)
{
    *c = (claim){.variables = 1 + (test_random_below(3) == 0), .strict = test_random_below(3) == 0};
    for (int i = 0; i < 2; i++) {
        c->ends[i][0] = test_random_below(3) - 1;
        c->ends[i][1] = c->ends[i][0] + 1 + test_random_below(2);
        c->open[i][0] = test_random_below(3) == 0;
        c->open[i][1] = test_random_below(3) == 0;
    }
    c->triangular = test_random_below(3) == 0;
    c->ends[1][0] = c->triangular ? c->ends[0][0] : c->ends[1][0];
    const long last = c->variables - 1, style = test_random_below(4);
    const node *at = make(c, style == 0 && last == Y ? X : WHOLE,
                          c->ends[last][0] + test_random_below(2), NULL, NULL);
    c->left = random_tree(c, 3);
    c->right = style < 3 ? replaced(c, c->left, last, at) : random_tree(c, 2);
}

static void print(text_buffer *out, const node *n)
{
    if (n->op == WHOLE)
        text_appendf(out, "(%ld)", n->value);
    else if (n->op < WHOLE)
        text_appendf(out, n->op == X ? "x" : "y");
    const node *const *operand = n->operand;
    for (const char *p = forms[n->op]; p != NULL && *p != '\0'; p++) {
        if (*p == '@')
            print(out, *operand++);
        else
            text_append(out, p, 1);
    }
}

static char *claim_text(const claim *c)
{
    text_buffer out = {0};
    text_appendf(&out, "claim c: ");
    for (int i = 0; i < c->variables; i++) {
        text_appendf(&out, "forall %c in %c%ld, ", "xy"[i], "[("[c->open[i][0]], c -> ends[i][0]);
        if (i == 1 && c->triangular)
            text_appendf(&out, "x");
        else
            text_appendf(&out, "%ld", c->ends[i][1]);
        text_appendf(&out, "%c: ", "])"[c->open[i][1]]);
    }
    print(&out, c->left);
    text_appendf(&out, c->strict ? " > " : " >= ");
    print(&out, c->right);
    return out.data;
}

/* NaN where it is clearly undefined. Sets `*doubtful` near the edge of a domain. */
static long double value_of(const node *n, const long double at[2], bool *doubtful)
{
    if (n->op <= WHOLE)
        return n->op == WHOLE ? (long double)n->value : at[n->op];
    const long double a = value_of(n->operand[0], at, doubtful);
    const long double b = n->op <= MAX ? value_of(n->operand[1], at, doubtful) : 0;
    const long double margin = n->op == DIV ? b : n->op == ASIN ? 1 - fabsl(a) : a;
    const bool is_partial = n->op == DIV || n->op == LOG || n->op == SQRT || n->op == ASIN;
    *doubtful |= fabsl(a) > 1e4L || (is_partial && margin != 0 && fabsl(margin) < slack);
    if (isnan(a) || isnan(b) || (margin == 0 && (n->op == DIV || n->op == LOG)))
        return NAN;
    const long double values[] = {
        [ADD] = a + b,       [SUB] = a - b,       [MUL] = a * b,    [DIV] = a / b,
        [MIN] = fminl(a, b), [MAX] = fmaxl(a, b), [SQUARE] = a * a, [SIN] = sinl(a),
        [COS] = cosl(a),     [EXP] = expl(a),     [LOG] = logl(a),  [SQRT] = sqrtl(a),
        [ABS] = fabsl(a),    [ATAN] = atanl(a),   [ASIN] = asinl(a)};
    return values[n->op];
}

static long double excess_at(const claim *c, const long double at[2], bool *doubtful)
{
    return value_of(c->left, at, doubtful) - value_of(c->right, at, doubtful);
}

static bool place(long double at[2], const claim *c, int variable, int step)
{
    const long double low = (long double)c->ends[variable][0];
    const long double high =
        variable == 1 && c->triangular ? at[0] : (long double)c->ends[variable][1];
    at[variable] = low + (high - low) * step / GRID;
    return !(c->open[variable][0] && at[variable] == low) &&
           !(c->open[variable][1] && at[variable] == high);
}

static bool holds_on_grid(const claim *c)
{
    long double at[2] = {0, 0};
    for (int i = 0; i <= GRID; i++) {
        for (int j = 0; j <= GRID * (c->variables - 1); j++) {
            if (!place(at, c, 0, i) || (c->variables == 2 && !place(at, c, 1, j)))
                continue;
            bool doubtful = false;
            const long double excess = excess_at(c, at, &doubtful);
            if (!doubtful && (isnan(excess) || excess < -slack || (c->strict && excess == 0)))
                return false;
        }
    }
    return true;
}

static bool fails_at(const claim *c, const sl_tuple *witness)
{
    long double at[2] = {0, 0};
    arb_t x;
    arb_init(x);
    for (int i = 0; i < witness->count; i++) {
        sl_evaluate(x, witness->at[i], 128);
        at[i] = arf_get_d(arb_midref(x), ARF_RND_NEAR);
    }
    arb_clear(x);
    bool doubtful = false;
    const long double excess = excess_at(c, at, &doubtful);
    return doubtful || !(excess > slack);
}

static bool accept_ranges(sl_judge *judge, const sl_case *now, sl_prover *prover)
{
    for (int i = 0; i < now->assertion.ranges.count; i++) {
        const sl_condition in_order = sl_in_order(&now->assertion.ranges.range[i]);
        sl_empty_end end = {.variable = 0, .side = SL_LOW};
        if (i > 0 && sl_find_empty_end(&end, prover, in_order.f, now->domain))
            sl_judge_open_end(judge, 0, SL_LOW, end.empty, end.in_order);
        if (!sl_judge_range(judge, sl_prove(prover, in_order, now->domain)))
            return false;
    }
    return true;
}

/* With a fixed effort and no clock, so that a seed always gives the same verdicts. */
static sl_verdict decide(sl_witness *witness, sl_claim_file *file)
{
    sl_judge *judge = sl_judge_new(&file->theory);
    const sl_case *now = sl_judge_open(judge, 0, false);
    file->pool->most_work = SIZE_MAX;
    sl_condition goals[2];
    sl_goals_of(goals, now->assertion.comparisons, 0);
    sl_prover prover = sl_prover_at_level(file->pool, now->kernel, 0);
    prover.fuel = prover.spare_fuel = FUEL;
    if (accept_ranges(judge, now, &prover)) {
        sl_theorem defined = sl_prove(&prover, (sl_condition){goals->f, SL_ANY_SIGN}, now->domain);
        const sl_attempt attempt =
            sl_prove_sign_of(&prover, defined, goals->signs == SL_POSITIVE, now->domain);
        const sl_condition failure = {goals->f, SL_ANY_SIGN & ~goals->signs};
        if (attempt.has_suspect && sl_find_witness(witness, &prover, failure, now->domain))
            sl_judge_counterexample(judge, witness);
        sl_judge_proof(judge, (const sl_theorem[][2]){{attempt.theorem}});
    }
    const sl_verdict verdict = now->verdict;
    sl_judge_free(judge);
    return verdict;
}

int main(void)
{
    int counts[3] = {0}, wrong[3] = {0};
    for (int i = 0; i < CLAIMS; i++) {
        claim c;
        randomise(&c);
        char *text = claim_text(&c);
        sl_claim_file file;
        sl_claim_file_init(&file, "");
        sl_error error;
        sl_witness witness = {0};
        FILE *stream = fmemopen(text, strlen(text), "r");
        const bool is_read = sl_claim_file_read(&file, stream, &error);
        const sl_verdict verdict = is_read ? decide(&witness, &file) : SL_UNDECIDED;
        counts[verdict]++;
        if (!is_read || (verdict == SL_PROVED && !holds_on_grid(&c)) ||
            (verdict == SL_REFUTED && !fails_at(&c, &witness.at.point))) {
            wrong[verdict]++;
            tap_note("%s: %s", is_read ? sl_verdict_name(verdict) : error.message, text);
        }
        fclose(stream);
        sl_claim_file_clear(&file);
        sl_free(text);
    }
    tap_check(wrong[SL_UNDECIDED] == 0, "every random claim is read");
    tap_check(counts[SL_PROVED] > CLAIMS / 10 && wrong[SL_PROVED] == 0,
              "the %d that are proved hold on a grid", counts[SL_PROVED]);
    tap_check(counts[SL_REFUTED] > CLAIMS / 10 && wrong[SL_REFUTED] == 0,
              "the %d that are refuted fail at their witness", counts[SL_REFUTED]);
    flint_cleanup();
    return tap_done();
}
