/* What a lower bound holds for. The checker encloses one number; that it is the least cost of all
 * curves, and of teams, is proved in docs/method-curves.md and docs/method-teams.md. */
#ifndef OPTIMUM_SCOPE_H
#define OPTIMUM_SCOPE_H

#include "certify/optimum/problem.h"
#include "src/report/report.h"

typedef enum {
    HOLDS_FOR_CURVES, /* one agent, on any curve that sees the arc */
    HOLDS_FOR_TEAMS,  /* that, and any `agents` curves that together see the circle */
    HOLDS_FOR_NLP     /* the paper's program at one k */
} bound_class;

typedef struct {
    bound_class holds_for;
    long agents; /* N if the arc is 2*pi/N, else 0 */
} bound_scope;

/* Of the least lambda*worst + (1 - lambda)*average, for every lambda and within any budget on the
 * worst cost, given agents_of_arc for the exact arc. Nothing else decides on teams. */
bound_scope scope_for_agents(long agents);

/* The same, given the arc. */
bound_scope least_cost_scope(const sl_angle *arc);

bound_scope problem_scope(const sl_problem *problem);

/* A few words without a comma, for a table. Release them with sl_free. */
char *scope_name(bound_scope scope);

/* Adds `holds_for`, `agents` and the line `scope`, which belong beside every lower bound. `budget`
 * is the limit on the worst cost that the bound assumes, or NULL. */
void describe_scope(report_entry *entry, bound_scope scope, mpq_srcptr budget);

#endif
