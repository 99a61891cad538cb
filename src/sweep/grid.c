#include "src/sweep/grid.h"

#include <strings.h>

#include "src/cli/diagnostics.h"
#include "src/cli/values.h"

enum { DEFAULT_K = 1000, DEFAULT_STEPS_PER_UNIT = 100 };

void grid_init(sweep_grid *grid)
{
    *grid = (sweep_grid){.axis = SWEEP_ARC};
    sl_angle_init(&grid->from);
    sl_angle_init(&grid->to);
    sl_angle_init(&grid->step);
    request_init(&grid->fixed, DEFAULT_K);
}

void grid_clear(sweep_grid *grid)
{
    sl_angle_clear(&grid->from);
    sl_angle_clear(&grid->to);
    sl_angle_clear(&grid->step);
    request_clear(&grid->fixed);
}

int angle_compare(const sl_angle *a, const sl_angle *b)
{
    sl_angle difference;
    sl_angle_init(&difference);
    mpq_sub(difference.offset, a->offset, b->offset);
    mpq_sub(difference.pis, a->pis, b->pis);
    const int sign = sl_angle_compare_pi(&difference, 0, 1);
    sl_angle_clear(&difference);
    return sign;
}

static void advance(mpq_t value, const mpq_t from, const mpq_t step, size_t steps)
{
    mpq_set_ui(value, steps, 1);
    mpq_mul(value, value, step);
    mpq_add(value, value, from);
}

static void step_to(sl_angle *point, const sweep_grid *grid, size_t index)
{
    advance(point->offset, grid->from.offset, grid->step.offset, index);
    advance(point->pis, grid->from.pis, grid->step.pis, index);
}

static int compare_with_end(const sweep_grid *grid, size_t index)
{
    sl_angle point;
    sl_angle_init(&point);
    step_to(&point, grid, index);
    const int sign = angle_compare(&point, &grid->to);
    sl_angle_clear(&point);
    return sign;
}

static bool refuse(const char *cause)
{
    complain("%s", cause);
    return false;
}

static bool read_arc_range(sweep_grid *grid, const cli_arguments *arguments)
{
    if (cli_value(arguments, "arc") != NULL || cli_value(arguments, "agents") != NULL)
        return refuse("sweep arc takes its arcs from --from, --to and --step");
    if (!cli_lambda(grid->fixed.lambda, arguments) || !cli_angle(&grid->step, arguments, "step"))
        return false;
    sl_angle_set(&grid->from, &grid->step);
    mpq_set_ui(grid->to.pis, 2, 1);
    if (!cli_angle(&grid->from, arguments, "from") || !cli_angle(&grid->to, arguments, "to"))
        return false;
    sl_error error;
    return sl_angle_compare_pi(&grid->step, 0, 1) <= 0 || /* which count_points explains */
           (sl_arc_check(&grid->from, &error) && sl_arc_check(&grid->to, &error)) ||
           refuse("--from and --to must be arcs in (0, 2*pi]");
}

static bool read_lambda_range(sweep_grid *grid, const cli_arguments *arguments)
{
    if (cli_value(arguments, "lambda") != NULL)
        return refuse("sweep lambda takes its weights from --from, --to and --step");
    mpq_set_ui(grid->to.offset, 1, 1);
    return cli_arc(&grid->fixed.arc, arguments) &&
           cli_rational(grid->from.offset, arguments, "from") &&
           cli_rational(grid->to.offset, arguments, "to") &&
           cli_rational(grid->step.offset, arguments, "step") &&
           ((mpq_sgn(grid->from.offset) >= 0 && mpq_cmp_ui(grid->to.offset, 1, 1) <= 0) ||
            refuse("--from and --to must be weights from 0 to 1"));
}

/* With no --to, the end of the whole range is always a point. */
static bool count_points(sweep_grid *grid, const cli_arguments *arguments)
{
    if (sl_angle_compare_pi(&grid->step, 0, 1) <= 0)
        return refuse("--step must be positive");
    if (compare_with_end(grid, 0) > 0)
        return refuse("--from must not be past --to");
    size_t inside = 0, past = SWEEP_MOST_POINTS;
    if (compare_with_end(grid, past) <= 0) {
        complain("--step gives more than the limit of %d points", SWEEP_MOST_POINTS);
        return false;
    }
    while (past - inside > 1) {
        const size_t middle = (inside + past) / 2;
        *(compare_with_end(grid, middle) <= 0 ? &inside : &past) = middle;
    }
    grid->ends_at_to = cli_value(arguments, "to") == NULL && compare_with_end(grid, inside) < 0;
    grid->count = past + grid->ends_at_to;
    return true;
}

bool grid_read(sweep_grid *grid, const cli_arguments *arguments)
{
    const char *axis = arguments->operands[0];
    if (strcasecmp(axis, "arc") != 0 && strcasecmp(axis, "lambda") != 0) {
        complain("sweep 'arc' or 'lambda', not '%.40s'", axis);
        return false;
    }
    grid->axis = strcasecmp(axis, "arc") == 0 ? SWEEP_ARC : SWEEP_LAMBDA;
    mpq_set_ui(grid->step.offset, 1, DEFAULT_STEPS_PER_UNIT);
    return (grid->axis == SWEEP_ARC ? read_arc_range : read_lambda_range)(grid, arguments) &&
           request_read_mesh(&grid->fixed, arguments) && count_points(grid, arguments);
}

void grid_request(solve_request *request, const sweep_grid *grid, size_t index)
{
    sl_angle point;
    sl_angle_init(&point);
    if (grid->ends_at_to && index + 1 == grid->count)
        sl_angle_set(&point, &grid->to);
    else
        step_to(&point, grid, index);
    sl_angle_set(&request->arc, grid->axis == SWEEP_ARC ? &point : &grid->fixed.arc);
    mpq_set(request->lambda, grid->axis == SWEEP_LAMBDA ? point.offset : grid->fixed.lambda);
    request->k = grid->fixed.k;
    request->objective = grid->fixed.objective;
    sl_angle_clear(&point);
}
