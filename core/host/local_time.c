#include "host/local_time.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

uint64_t local_time_now(void) {
    const time_t now = time(NULL);
    struct tm local;
    return localtime_r(&now, &local) ? (uint64_t)timegm(&local) : 0;
}

// A time that does not exist, such as 30 February, is written back as another.
bool local_time_parse(const char *text, uint64_t *seconds) {
    if (strcmp(text, "now") == 0) {
        *seconds = local_time_now();
        return true;
    }
    struct tm parts = {0};
    int *const fields[] = {&parts.tm_year, &parts.tm_mon, &parts.tm_mday,
                           &parts.tm_hour, &parts.tm_min, &parts.tm_sec};
    const char *next = text;
    for (size_t i = 0; i < sizeof fields / sizeof *fields && *next; i++) {
        char *end = NULL;
        *fields[i] = (int)(strtoul(next, &end, 10) % 10000);
        next = end + (*end != '\0');
    }
    parts.tm_year -= 1900;
    parts.tm_mon -= 1;
    const time_t time = timegm(&parts);
    char written[sizeof "YYYY-MM-DDTHH:MM:SS"];
    *seconds = (uint64_t)time;
    return time >= 0 && strftime(written, sizeof written, "%Y-%m-%dT%H:%M:%S", &parts) > 0 &&
           strcmp(written, text) == 0;
}
