// Times for the clock board, as granule_set_time takes them.
#ifndef HOST_LOCAL_TIME_H
#define HOST_LOCAL_TIME_H

#include "granule/common.h"

uint64_t local_time_now(void);
// "now", or YYYY-MM-DDTHH:MM:SS from 1970 on. False if it is neither.
bool local_time_parse(const char *text, uint64_t *seconds);

#endif
