#include "src/optimum/scope.h"

#include "certify/core/memory.h"
#include "src/report/path.h"

bound_scope scope_for_agents(long agents)
{
    return (bound_scope){agents > 1 ? HOLDS_FOR_TEAMS : HOLDS_FOR_CURVES, agents};
}

bound_scope least_cost_scope(const sl_angle *arc)
{
    return scope_for_agents(agents_of_arc(arc));
}

bound_scope problem_scope(const sl_problem *problem)
{
    if (problem->kind == SL_PROBLEM_NLP)
        return (bound_scope){HOLDS_FOR_NLP, agents_of_arc(&problem->arc)};
    return least_cost_scope(&problem->arc);
}

char *scope_name(bound_scope scope)
{
    if (scope.holds_for == HOLDS_FOR_NLP)
        return text_format("the paper's program at this k");
    if (scope.holds_for == HOLDS_FOR_TEAMS)
        return text_format("all curves and all teams of %ld", scope.agents);
    return text_format("all curves");
}

static void append_class(text_buffer *line, bound_scope scope)
{
    switch (scope.holds_for) {
    case HOLDS_FOR_CURVES:
        text_appendf(line, "for all curves that see the arc");
        break;
    case HOLDS_FOR_TEAMS:
        text_appendf(line,
                     "for all curves that see the arc, and all teams of %ld that see the circle",
                     scope.agents);
        break;
    case HOLDS_FOR_NLP:
        text_appendf(line, "only for the paper's program at this k");
        break;
    }
}

void describe_scope(report_entry *entry, bound_scope scope, mpq_srcptr budget)
{
    static const char *const keys[] = {
        [HOLDS_FOR_CURVES] = "curves", [HOLDS_FOR_TEAMS] = "teams", [HOLDS_FOR_NLP] = "nlp"};
    text_buffer line = {0};
    text_appendf(&line, "The lower bound holds ");
    append_class(&line, scope);
    if (budget != NULL) {
        char *limit = sl_rational_text(budget);
        text_appendf(&line, ", if the worst cost is at most %s", limit);
        sl_free(limit);
    }
    text_appendf(&line, ".");
    entry_string(entry, "holds_for", keys[scope.holds_for]);
    if (scope.agents > 0)
        entry_integer(entry, "agents", scope.agents);
    entry_string(entry, "scope", line.data);
    entry_line(entry, "%s", line.data);
    sl_free(line.data);
}
