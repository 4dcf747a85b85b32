// Pacing: how much emulated time each host frame runs.
#ifndef FRONTEND_PACER_H
#define FRONTEND_PACER_H

#include "granule.h"

// Milliseconds from any origin. It bounds the host time that one frame may spend hurrying.
typedef double (*HostClock)(void);

typedef struct {
    bool paused;
    bool turbo;        // as fast as the host can, except while a key is held
    bool fast_forward; // disk and tape waits pass as fast as the host can
    HostClock clock;
    double last_frame_ms;
    double owed;          // T-states; negative when the last instruction ran over
    int unseen_slices;    // run since the last frame, or the last character typed
    unsigned drives_used; // a bit for each, since pacer_drive_light last asked
} Pacer;

Pacer pacer_new(HostClock clock);

// Paused, or stopped by the debugger.
bool pacer_is_halted(const Pacer *pacer, const Granule *machine);

// Runs the machine up to `frame_ms`, the time stamp of this frame.
void pacer_advance(Pacer *pacer, Granule *machine, double frame_ms);

// Whether a drive's light is on, or has been since the last call: a whole job can pass in a frame.
bool pacer_drive_light(Pacer *pacer, const Granule *machine, int drive);

// One turn for a machine that nobody can see: it runs only while it has disk, tape or typing work.
// True if there is more to do.
bool pacer_finish_work(Pacer *pacer, Granule *machine);

#endif
