#include "src/optimum/nodes.h"

#include "certify/core/memory.h"
#include "certify/optimum/nlp.h"

/* A node, and the cell to its right. */
typedef struct cell {
    mpq_t fraction;
    sl_node node;
    arb_t bound;
    struct cell *next; /* NULL at the end of the range, where there is no cell */
} cell;

typedef struct {
    sl_nlp nlp;
    cell *first;
    size_t inner_nodes;
    arb_t least;     /* of V at the nodes */
    arb_t tolerance; /* on the widths of the value and of theta */
} partition;

static cell *cell_new(partition *p, const mpq_t fraction, cell *next)
{
    cell *c = sl_allocate(1, sizeof *c);
    mpq_init(c->fraction);
    mpq_set(c->fraction, fraction);
    sl_node_init(&c->node);
    sl_node_evaluate(&c->node, &p->nlp, fraction);
    arb_min(p->least, p->least, c->node.value, p->nlp.weight.prec);
    arb_init(c->bound);
    c->next = next;
    if (next != NULL)
        sl_nlp_bound_between(c->bound, &p->nlp, &c->node, &next->node);
    return c;
}

/* Returns the next. */
static cell *cell_free(cell *c)
{
    cell *next = c->next;
    mpq_clear(c->fraction);
    sl_node_clear(&c->node);
    arb_clear(c->bound);
    sl_free(c);
    return next;
}

static void partition_init(partition *p, const sl_problem *problem)
{
    sl_nlp_init(&p->nlp, problem);
    p->inner_nodes = 0;
    arb_init(p->least);
    arb_pos_inf(p->least);
    arb_init(p->tolerance);
    arb_ui_pow_ui(p->tolerance, 10, (ulong)problem->digits + 1, 30);
    arb_mul_2exp_si(p->tolerance, p->tolerance, 1);
    arb_inv(p->tolerance, p->tolerance, 30);
    mpq_t end;
    mpq_init(end);
    mpq_set_ui(end, 1, 1);
    cell *last = cell_new(p, end, NULL);
    mpq_set_ui(end, 0, 1);
    p->first = cell_new(p, end, last);
    mpq_clear(end);
}

static void partition_clear(partition *p)
{
    while (p->first != NULL)
        p->first = cell_free(p->first);
    sl_nlp_clear(&p->nlp);
    arb_clear(p->least);
    arb_clear(p->tolerance);
}

/* A short decimal near the middle of a and b. */
static void short_middle(mpq_t middle, const mpq_t a, const mpq_t b)
{
    mpq_t width;
    mpz_t power;
    mpq_init(width);
    mpz_init(power);
    mpq_sub(width, b, a);
    mpz_mul_2exp(power, mpq_denref(width), 2);
    mpz_cdiv_q(power, power, mpq_numref(width));
    mpz_ui_pow_ui(power, 10, mpz_sizeinbase(power, 10));
    mpq_add(middle, a, b);
    mpq_div_2exp(middle, middle, 1);
    mpz_mul(mpq_numref(middle), mpq_numref(middle), power);
    mpz_fdiv_q(mpq_numref(middle), mpq_numref(middle), mpq_denref(middle));
    mpz_set(mpq_denref(middle), power);
    mpq_canonicalize(middle);
    mpq_clear(width);
    mpz_clear(power);
}

static void split(partition *p, cell *c)
{
    mpq_t middle;
    mpq_init(middle);
    short_middle(middle, c->fraction, c->next->fraction);
    c->next = cell_new(p, middle, c->next);
    sl_nlp_bound_between(c->bound, &p->nlp, &c->node, &c->next->node);
    p->inner_nodes++;
    mpq_clear(middle);
}

static bool is_within_tolerance(const partition *p, const arb_t lo, const arb_t hi)
{
    arb_t width;
    arb_init(width);
    arb_sub(width, hi, lo, 30);
    const bool within = arb_lt(width, p->tolerance);
    arb_clear(width);
    return within;
}

/* The widest cell that may hold a minimiser, or NULL if the digits are reached. */
static cell *choose_cell(const partition *p)
{
    cell *first = NULL, *last = NULL, *widest = NULL;
    bool value_is_done = true;
    mpq_t width, most;
    mpq_inits(width, most, NULL);
    for (cell *c = p->first; c->next != NULL; c = c->next) {
        if (arb_gt(c->bound, p->least))
            continue;
        first = first != NULL ? first : c;
        last = c->next;
        value_is_done = value_is_done && is_within_tolerance(p, c->bound, p->least);
        mpq_sub(width, c->next->fraction, c->fraction);
        if (mpq_cmp(width, most) > 0) {
            mpq_swap(most, width);
            widest = c;
        }
    }
    mpq_clears(width, most, NULL);
    const bool is_done =
        first == NULL ||
        (value_is_done && is_within_tolerance(p, first->node.theta, last->node.theta));
    return is_done ? NULL : widest;
}

/* Drops each node whose two cells can be ruled out as one. */
static void prune(partition *p)
{
    arb_t bound;
    arb_init(bound);
    for (cell *c = p->first; c->next != NULL && c->next->next != NULL;) {
        sl_nlp_bound_between(bound, &p->nlp, &c->node, &c->next->next->node);
        if (arb_gt(bound, p->least)) {
            c->next = cell_free(c->next);
            p->inner_nodes--;
        } else {
            c = c->next;
        }
    }
    arb_clear(bound);
}

void write_nodes(text_buffer *text, const sl_problem *problem, const sl_monitor *monitor)
{
    partition p;
    partition_init(&p, problem);
    sl_error unused;
    const size_t expected = 8 * (size_t)problem->digits + 30;
    for (cell *c; p.inner_nodes < SL_MAX_NODES &&
                  sl_nlp_work_check(problem, p.inner_nodes + 1, &unused) &&
                  (c = choose_cell(&p)) != NULL;) {
        sl_monitor_step(monitor, "searching nodes", p.inner_nodes,
                        FLINT_MAX(expected, p.inner_nodes + 1));
        split(&p, c);
    }
    prune(&p);
    text_appendf(text, "nodes %zu\n", p.inner_nodes);
    for (const cell *c = p.first->next; c != NULL && c->next != NULL; c = c->next) {
        char *fraction = sl_rational_text(c->fraction);
        text_appendf(text, "%s\n", fraction);
        sl_free(fraction);
    }
    partition_clear(&p);
}
