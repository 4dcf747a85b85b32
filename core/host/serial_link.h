// Joins a machine's RS-232-C board to a serial device of the host, or to a new pseudo-terminal.
// Each function prints its own complaint.
#ifndef HOST_SERIAL_LINK_H
#define HOST_SERIAL_LINK_H

#include "granule.h"

typedef struct SerialLink SerialLink;

// `name` is a device's path, or "pty", in which case the new path goes to standard error. NULL on
// failure.
SerialLink *serial_link_open(const char *name, const Granule *machine);

// For a host that would otherwise run flat out: sleeps off `ticks` that the machine has just run,
// since the far end lives in real time.
void serial_link_keep_time(SerialLink *link, uint64_t ticks);

// The rest do nothing with a NULL link.

// Moves bytes both ways without waiting, and gives a device the guest's rate and format.
void serial_link_exchange(SerialLink *link, Granule *machine);
// Runs the machine until the characters that are in its UART have left.
void serial_link_finish(SerialLink *link, Granule *machine);
// Gives the far end a moment to take what the guest has sent. False if the device failed.
bool serial_link_close(SerialLink *link, Granule *machine);

#endif
