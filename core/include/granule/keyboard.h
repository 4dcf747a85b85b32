// The keyboard: keys that the user holds, and text that is typed for the user.
#ifndef GRANULE_KEYBOARD_H
#define GRANULE_KEYBOARD_H

#include "granule/common.h"

// A key is named by the Unicode character it should produce, or by one of these.
enum {
    GRANULE_KEY_ENTER = '\n',
    GRANULE_KEY_CLEAR = 0xE000, // in Unicode's private use area
    GRANULE_KEY_BREAK,
    GRANULE_KEY_UP,
    GRANULE_KEY_DOWN,
    GRANULE_KEY_LEFT,
    GRANULE_KEY_RIGHT,
    GRANULE_KEY_SHIFT,
    GRANULE_KEY_RIGHT_SHIFT, // the same key to a Model I
    // Added to the character on a key's cap: just that key, with SHIFT as the user holds it.
    GRANULE_KEY_BARE = 0x1000000,
};

enum { GRANULE_TYPE_LIMIT = 4 << 20 }; // bytes of text that may wait to be typed

// Holds `key` down until granule_key_up is given the same `source`: any number that stands for the
// physical key or button. The guest's SHIFT is set as the character needs, whatever the host's is.
// However short the press, the guest gets time to see it. False if there is no such key.
bool granule_key_down(Granule *machine, uint32_t source, uint32_t key);
// The same for a key that the user is typing with. If the guest is busy and would throw a character
// away, it is kept, and typed once the guest is ready. Keys that steer or stop a program never
// wait.
bool granule_key_typed(Granule *machine, uint32_t source, uint32_t key);
void granule_key_up(Granule *machine, uint32_t source);
void granule_release_keys(Granule *machine);
// Whether the user is holding any key, or the guest has yet to see it released.
bool granule_keys_held(const Granule *machine);

// Off, the default: a letter of either case presses the unshifted key, which is a capital to the
// ROM. On: a capital is sent with SHIFT, for software that has a lower-case driver.
void granule_shift_capitals(Granule *machine, bool on);

// Queues UTF-8 text. Each character is typed when the guest is ready for it. CR, LF and CRLF are
// ENTER; the GRANULE_KEY_ values may appear as characters. If a character has no key, or the queue
// would pass GRANULE_TYPE_LIMIT, nothing is queued and the message says why.
bool granule_type(Granule *machine, const char *text, GranuleMessage *message);
// As granule_type, with \n for ENTER and {ENTER} {BREAK} {CLEAR} {UP} {DOWN} {LEFT} {RIGHT}.
bool granule_type_script(Granule *machine, const char *script, GranuleMessage *message);
// How many characters are still to be typed.
size_t granule_typing(const Granule *machine);
void granule_cancel_typing(Granule *machine);

// True while the guest does nothing but wait for a key, as at a prompt.
bool granule_wants_key(const Granule *machine);

#endif
