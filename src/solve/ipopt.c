/* The global strategy around Ipopt. Newton's method on a sum of k short lengths converges only
 * from close by, so each start is solved on a coarse mesh first, and then on finer ones. */
#include "config.h"

#include "src/solve/solver.h"

#ifdef HAVE_IPOPT

#include <math.h>

#include "certify/core/memory.h"
#include "src/solve/ipopt_run.h"

enum { COARSEST_K = 8, REFINEMENT = 8, MOST_MESHES = 8 };

/* Below this arc the two starts lead to the same place, and the inner one is badly conditioned. */
static const double short_arc = 2;

/* Below this one the segments are too short for Newton's method, and only the scale changes. */
static const double tiny_arc = 0.01;

typedef enum { INNER_START, OUTER_START } start_kind;

typedef struct {
    size_t count;
    size_t k[MOST_MESHES];          /* from coarse to fine */
    double max_length[MOST_MESHES]; /* 0 for no budget */
    double length[MOST_MESHES];     /* of the last path found on each */
} meshes;

static meshes meshes_for(size_t k)
{
    meshes ladder = {.count = 1};
    for (size_t coarse = k / REFINEMENT; coarse >= COARSEST_K; coarse /= REFINEMENT)
        ladder.count++;
    for (size_t i = ladder.count; i-- > 0; k /= REFINEMENT)
        ladder.k[i] = k;
    return ladder;
}

/* Replaces x by a cubic interpolant of its t on the finer mesh. */
static double *refine(double *x, const nlp *coarse, const nlp *fine)
{
    const double theta = x[0], coarse_tau = nlp_threshold(coarse, theta);
    const double fine_tau = nlp_threshold(fine, theta);
    double *finer = sl_allocate(fine->k + 1, sizeof *finer);
    finer[0] = theta;
    x[0] = tan(theta) - coarse_tau;
    for (size_t j = 1; j <= fine->k; j++) {
        const double at = (double)j * (double)coarse->k / (double)fine->k;
        const size_t first = (size_t)fmin(fmax(at - 1, 0), (double)coarse->k - 3);
        const double u = at - (double)first, *y = x + first;
        const double cubic = (u - 1) * (u - 2) * (u * y[3] - (u - 3) * y[0]) / 6 +
                             u * (u - 3) * ((u - 2) * y[1] - (u - 1) * y[2]) / 2;
        finer[j] = fmax(cubic + coarse_tau - fine_tau, 0);
    }
    sl_free(x);
    return finer;
}

static solver_path path_of(double *x, const nlp *program, double multiplier)
{
    const solver_path path = {.theta = x[0],
                              .k = program->k,
                              .t = x,
                              .value = nlp_evaluate(program, (nlp_blend){1, 0}, x),
                              .length = nlp_evaluate(program, (nlp_blend){0, 1}, x),
                              .budget_weight = multiplier / (1 + multiplier)};
    const double tau = nlp_threshold(program, path.theta);
    for (size_t j = 0; j < program->k; j++)
        x[j] = x[j + 1] + tau;
    return path;
}

/* The lengths vanish at arc/2, so stay short of it by a margin that costs at most 1e-10. */
static double theta_limit(const solver_problem *problem)
{
    const double margin = problem->arc < short_arc ? 1e-3 : 1e-5 / sqrt(problem->lambda + 1e-3);
    return fmin(solver_theta_limit(problem), (1 - margin) * problem->arc / 2);
}

/* The inner guess is a circle. The outer one meets each tangent line at a right angle. */
static double *first_guess(const ipopt_task *task, start_kind start)
{
    double *x = sl_allocate(task->program.k + 1, sizeof *x);
    x[0] = start == INNER_START ? fmin(0.5, task->program.arc / 4) : task->theta_limit * (1 - 1e-6);
    const double tau = nlp_threshold(&task->program, x[0]);
    for (size_t j = 1; j <= task->program.k; j++)
        x[j] = tan(x[0]) + (start == INNER_START ? 0 : (double)(2 * j - 1) * tau);
    return x;
}

/* With no excess there is one minimum, and it lies on the inner side of the paper's inner one. A
 * cold start could leap the low ridge between that and the outer one. */
static bool enter_inner_basin(double *x, ipopt_task *task, sl_error *error)
{
    if (task->program.excess == 0 || task->program.arc >= M_PI)
        return true;
    ipopt_task plain = *task;
    plain.program.excess = 0;
    task->barrier *= 1e-6;
    double multiplier = 0;
    return ipopt_run(x, &multiplier, &plain, error);
}

/* Every mesh has the finest one's excess, so that all have the same local minima in theta. */
static bool descend(solver_path *path, meshes *ladder, const solver_problem *problem,
                    start_kind start, sl_error *error)
{
    const double scale = pow(fmin(problem->arc, 1), 2); /* of what there is to gain */
    ipopt_task task = {
        .program = {problem->arc, problem->lambda, solver_excess(problem), ladder->k[0]},
        .theta_limit = theta_limit(problem),
        .max_length = ladder->max_length[0],
        .barrier = 1e-3 * scale,
        .accuracy = 1e-12 * scale,
        .monitor = problem->monitor};
    double *x = first_guess(&task, start), multiplier = 0;
    bool ok = start == OUTER_START || enter_inner_basin(x, &task, error);
    for (size_t i = 0; i < ladder->count && ok; i++) {
        if (i > 0) {
            const nlp coarse = task.program;
            task.program.k = ladder->k[i];
            x = refine(x, &coarse, &task.program);
            task.barrier = 1e-3 * scale / pow((double)coarse.k, 2);
        }
        task.max_length = ladder->max_length[i];
        ok = ipopt_run(x, &multiplier, &task, error);
        ladder->length[i] = nlp_evaluate(&task.program, (nlp_blend){0, 1}, x);
    }
    *path = path_of(x, &task.program, fmax(multiplier, 0));
    return ok;
}

static void keep_better(solver_path *kept, solver_path *other)
{
    if (solver_path_beats(other, kept)) {
        const solver_path worse = *kept;
        *kept = *other;
        *other = worse;
    }
    solver_path_clear(other);
}

/* The inner minimum competes with one at theta's limit: the straight segment, or for the paper's
 * objective a path close to it, which a second start finds. */
static bool search(solver_path *path, meshes *ladder, const solver_problem *problem,
                   sl_error *error)
{
    const start_kind start = problem->arc < short_arc ? OUTER_START : INNER_START;
    if (!descend(path, ladder, problem, start, error)) {
        solver_path_clear(path);
        if (!descend(path, ladder, problem, start == INNER_START ? OUTER_START : INNER_START,
                     error))
            return false;
    }
    if (problem->arc >= M_PI)
        return true;
    solver_path outer = solver_straight_path(problem);
    if (problem->objective == OBJECTIVE_PAPER) {
        /* A path that close to the segment cannot win if the segment is far behind. */
        if (start == OUTER_START || outer.value > 1.1 * path->value)
            return true;
        meshes own = *ladder;
        if (!descend(&outer, &own, problem, OUTER_START, error)) {
            solver_path_clear(&outer);
            return problem->max_length > 0; /* a budget may leave nothing out there */
        }
    }
    keep_better(path, &outer);
    return true;
}

/* Coarse paths are longer, so each mesh's budget is raised by as much as its shortest path is. */
static bool search_within_budget(solver_path *path, const solver_problem *problem, sl_error *error)
{
    solver_problem unbound = *problem;
    unbound.max_length = 0;
    solver_problem shortest = unbound;
    shortest.lambda = 1;
    meshes ladder = meshes_for(problem->k);
    if (!search(path, &ladder, &unbound, error))
        return false;
    if (path->length <= problem->max_length)
        return true;
    solver_path_clear(path);
    if (!search(path, &ladder, &shortest, error))
        return false;
    if (path->length >= problem->max_length) {
        path->budget_weight = 1;
        return true;
    }
    for (size_t i = 0; i < ladder.count; i++)
        ladder.max_length[i] = problem->max_length + (ladder.length[i] - path->length);
    solver_path_clear(path);
    return search(path, &ladder, problem, error);
}

/* On a tiny arc theta is at its limit, and each t_j - tan(theta) is proportional to the arc. */
static bool search_magnified(solver_path *path, const solver_problem *problem, sl_error *error)
{
    solver_problem larger = *problem;
    larger.arc = tiny_arc;
    larger.max_length = 0;
    meshes ladder = meshes_for(problem->k);
    if (!search(path, &ladder, &larger, error))
        return false;
    if (path->k == 0) {
        *path = solver_straight_path(problem);
        return true;
    }
    const nlp program = {problem->arc, problem->lambda, solver_excess(problem), problem->k};
    const double theta = solver_theta_limit(problem), tau = nlp_threshold(&program, theta);
    const double ratio = (problem->arc - 2 * theta) / (tiny_arc - 2 * path->theta);
    double *x = sl_allocate(problem->k + 1, sizeof *x);
    x[0] = theta;
    for (size_t j = 1; j <= problem->k; j++)
        x[j] = tan(theta) + ratio * (path->t[j - 1] - tan(path->theta)) - tau;
    solver_path_clear(path);
    *path = path_of(x, &program, 0);
    path->budget_weight = problem->max_length > 0 && path->length > problem->max_length;
    return true;
}

bool solve_ipopt(solver_path *path, const solver_problem *problem, sl_error *error)
{
    if (problem->k > SOLVER_MOST_IPOPT_K)
        return sl_fail(error, 0, "--method ipopt has a limit of k = %d; use --method direct",
                       SOLVER_MOST_IPOPT_K);
    if (problem->arc < tiny_arc)
        return search_magnified(path, problem, error);
    if (problem->max_length > 0)
        return search_within_budget(path, problem, error);
    meshes ladder = meshes_for(problem->k);
    return search(path, &ladder, problem, error);
}

#else

bool solve_ipopt(solver_path *path, const solver_problem *problem, sl_error *error)
{
    (void)path;
    (void)problem;
    return sl_fail(error, 0, "this program was built without Ipopt; use --method direct");
}

#endif
