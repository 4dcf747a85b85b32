// What the page's JavaScript calls. An exported function takes numbers, strings and (bytes, size)
// pairs. It returns FAILED with the cause in `message`, or a number that is not negative, perhaps
// with a warning there. Anything longer than a number is written to the reply.
#ifndef BRIDGE_BRIDGE_H
#define BRIDGE_BRIDGE_H

#include "sdl/front.h"

#define EXPORTED __attribute__((used))
#define PRINTF_LIKE __attribute__((format(printf, 1, 2)))

enum {
    FAILED = -1,
    DONE = 0,
    DECK = GRANULE_DRIVES, // the bays are the floppy drives, the cassette deck and the hard drives
    HARD_BAY,
    NO_BAY = HARD_BAY + GRANULE_HARD_DRIVES,
};

// The core's number for any bay but the deck, and back.
static inline int drive_of(int bay) {
    return bay < HARD_BAY ? bay : bay - HARD_BAY + GRANULE_HARD_DRIVE;
}

static inline int bay_of(int drive) {
    return drive < GRANULE_HARD_DRIVE ? drive : drive - GRANULE_HARD_DRIVE + HARD_BAY;
}

extern Front front;
extern GranuleMessage message;

static inline int outcome(bool succeeded) {
    return succeeded ? DONE : FAILED;
}

// Sets the message and returns FAILED.
int fail(const char *format, ...) PRINTF_LIKE;

void reply(const char *format, ...) PRINTF_LIKE;
void reply_bytes(const void *bytes, size_t size);
// Replies with `bytes`, frees them and returns DONE.
int reply_and_free(GranuleBytes bytes);
// Lines of hexadecimal and ASCII.
void reply_dump(const uint8_t *bytes, size_t size, unsigned first_address);
// `before`, then `text` as a JSON string.
void reply_string(const char *before, const char *text);

static inline const char *json_bool(bool value) {
    return value ? "true" : "false";
}

// What precedes the item at `index` in a JSON list.
static inline const char *json_comma(int index) {
    return index > 0 ? "," : "";
}

// Rewinding stops short of any change of disk or tape, so that each bay keeps one name and one
// place in the library for all of the history.
void forget_history(void);

// A rewound machine is only for looking at. Whatever changes the machine or its media calls this
// first, since a change to the past would take the place of the present.
void web_to_present(void);
// To be called before going back in time, so that past_lacks_writes can tell.
void note_present(void);
// Whether the machine has been rewound to before a write to a disk or tape.
bool past_lacks_writes(void);

// The disk in a bay or, for NO_BAY, the one given to web_examine. NULL if there is none.
GranuleDisk *disk_in(int bay);

void web_pause(bool on);
void web_power_cycle(void);
void web_choose_model(int choice);
double web_revision(int bay);
double web_seconds_ago(void);
// Opens a file as granule_open does. Returns the bay that it went into, NO_BAY or FAILED.
int web_open(const char *name, const uint8_t *bytes, size_t size);

#endif
