/* The search for an NLP certificate: branch and bound over the whole range of theta. */
#ifndef OPTIMUM_NODES_H
#define OPTIMUM_NODES_H

#include "certify/core/monitor.h"
#include "certify/optimum/problem.h"
#include "src/cli/text.h"

/* Appends the line `nodes` and the nodes. At a limit it stops early, and they prove less. */
void write_nodes(text_buffer *text, const sl_problem *problem, const sl_monitor *monitor);

#endif
