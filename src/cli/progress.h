/* A line of progress on stderr, shown on a terminal only, and only once a run has proved slow. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "certify/core/monitor.h"

/* NULL unless stderr is a terminal. */
const sl_monitor *progress_monitor(void);

/* Removes the line, before other output. */
void progress_erase(void);

#endif
