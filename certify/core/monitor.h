/* How a long computation tells its caller how far it is. */
#ifndef SL_CORE_MONITOR_H
#define SL_CORE_MONITOR_H

#include <stddef.h>

/* `show` may be called from any thread. */
typedef struct {
    void (*show)(void *context, const char *stage, size_t done, size_t total);
    void *context;
} sl_monitor;

/* Cheap enough for every step of a loop. `monitor` may be NULL. */
static inline void sl_monitor_step(const sl_monitor *monitor, const char *stage, size_t done,
                                   size_t total)
{
    if (monitor != NULL && (total < 4096 || done % 64 == 0))
        monitor->show(monitor->context, stage, done, total);
}

#endif
