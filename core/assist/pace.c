#include "assist/pace.h"

#include <string.h>

#include "assist/keyboard.h"
#include "assist/launch.h"
#include "assist/typist.h"
#include "machine/machine.h"
#include "machine/sound.h"

#define SPIN_UP_WAIT MILLISECONDS(1100) // the longest that a DOS allows for the motor
#define COMMAND_GAP MILLISECONDS(40)    // what a DOS spends between one command and the next
#define LONGEST_LULL MILLISECONDS(1000)

typedef struct {
    uint64_t awaited_until;
    uint64_t last_poll;
    uint16_t polls; // reads of the controller's status in quick succession
    // When the last transfer began, and a digest of the screen then.
    uint64_t transfer, screen;
} Pace;

static Pace *pace_of(const Granule *m) {
    return m->state[DEVICE_PACE];
}

// Notes that the guest has `time` more to wait.
static void await(Granule *m, uint64_t time) {
    if (drives_disk(&m->drives)) {
        pace_of(m)->awaited_until = now(m) + time;
    }
}

// A tight loop on the status is a wait for the disk, even with no command under way.
static void await_poll(Granule *m) {
    Pace *pace = pace_of(m);
    if (drives_disk(&m->drives) && pace->awaited_until < pace->last_poll + COMMAND_GAP) {
        pace->awaited_until = pace->last_poll + COMMAND_GAP;
    }
}

static void note_poll(Granule *m) {
    enum { TIGHT_LOOP = 500 /* ticks */, ENOUGH = 16 };
    Pace *pace = pace_of(m);
    const bool tight = now(m) - pace->last_poll <= TIGHT_LOOP;
    pace->last_poll = now(m);
    if (tight && pace->polls >= ENOUGH) {
        await_poll(m);
    } else {
        pace->polls = tight ? pace->polls + 1 : 0;
        polling_unsteady(&m->polling);
    }
}

static void skip(Granule *m, Skip turns) {
    if (pace_of(m)->last_poll > turns.since) {
        pace_of(m)->last_poll += turns.span;
        await_poll(m);
    }
}

static uint64_t screen_digest(const Granule *m) {
    uint64_t digest = 0;
    for (int address = VIDEO_START; address < RAM_START; address += sizeof digest) {
        uint64_t cells = 0;
        memcpy(&cells, m->cpu.memory + address, sizeof cells);
        digest = (digest << 7 | digest >> 57) * 31 + cells;
    }
    return digest;
}

static void note_transfer(Granule *m) {
    await(m, COMMAND_GAP); // which also ends any wait for the motor
    if (m->fdc->phase == FDC_STARTING) {
        pace_of(m)->transfer = now(m);
        pace_of(m)->screen = screen_digest(m);
    }
}

// A program may think or dawdle after a transfer. Until it shows or sounds something, that looks
// like more of the same wait.
static bool is_in_lull(const Granule *m) {
    const Pace *pace = pace_of(m);
    return drives_disk(&m->drives) && now(m) - pace->transfer < LONGEST_LULL &&
           m->deck.pulse_start <= pace->transfer && screen_digest(m) == pace->screen;
}

void pace_note(Granule *m, Activity activity) {
    if (activity == ACTIVITY_DISK_POLL) {
        note_poll(m);
    } else if (activity == ACTIVITY_DISK_TRANSFER) {
        note_transfer(m);
    } else if (activity == ACTIVITY_DISK_START) {
        await(m, SPIN_UP_WAIT);
    }
}

bool disk_awaited(const Granule *m) {
    const bool busy = m->fdc && (m->fdc->status & FDC_BUSY) && drives_disk(&m->drives);
    return busy || now(m) < pace_of(m)->awaited_until;
}

bool granule_is_waiting(const Granule *machine) {
    const Observer *observer = machine->host.observer;
    return (disk_awaited(machine) || deck_busy(&machine->deck, now(machine)) ||
            typist_flowing(machine) || launch_pending(machine) || is_in_lull(machine)) &&
           !keyboard_may_repeat(machine) && !(observer && observer->stopped);
}

uint64_t granule_fast_forward(Granule *machine, uint64_t limit) {
    const uint64_t slice = MILLISECONDS(5);
    const uint64_t start = now(machine);
    sound_pause(machine);
    while (now(machine) - start < limit && granule_is_waiting(machine)) {
        const uint64_t left = limit - (now(machine) - start);
        granule_run(machine, left < slice ? left : slice);
    }
    sound_resume(machine);
    return now(machine) - start;
}

static void power_on(Granule *m) {
    *pace_of(m) = (Pace){0};
}

static void stream(Stream *s, Granule *m) {
    Pace *pace = pace_of(m);
    STREAM_64(s, pace->awaited_until);
    STREAM_64(s, pace->last_poll);
    STREAM_16(s, pace->polls);
    if (s->version >= 2) {
        STREAM_64(s, pace->transfer);
        STREAM_64(s, pace->screen);
    }
}

const Device pace_device = {
    .size = sizeof(Pace),
    .power_on = power_on,
    .skip = skip,
    .stream = stream,
    .tag = "PACE",
    .version = 2,
    .optional = true,
};
