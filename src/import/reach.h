/* How far a polyline reaches in its worst direction. It sees the whole arc if that is at least 1.
 * This only steers the repair: whichever path is reported has been certified. */
#ifndef IMPORT_REACH_H
#define IMPORT_REACH_H

#include "certify/reader/path.h"

/* An estimate in floating point, or 0 if there is none. Sets `*surely_short` if it also finds a
 * direction in which the exact points fall short, which is far cheaper than a full check. */
double estimate_reach(bool *surely_short, const sl_path *path);

#endif
