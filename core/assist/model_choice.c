#include "assist/model_choice.h"

#include <string.h>

#include "machine/config.h"
#include "machine/machine.h"
#include "media/message.h"

enum {
    LD_A = 0x3E,
    LD_A_FROM = 0x3A,
    LD_A_TO = 0x32,
    LD_DE = 0x11,
    LD_HL = 0x21,
    LD_HL_FROM = 0x2A
};
enum { CALL = 0xCD, IN_A = 0xDB, AND = 0xE6, RST_28 = 0xEF };

// Three bytes of code. A list ends with zeros.
typedef uint8_t Sign[3];
#define SIGN(opcode, address)                                                                      \
    { (opcode), (address)&0xFF, (address) >> 8 }

// What only a Model III has: calls and tables in its ROM, its DOSes' top of memory, and its printer
// port.
static const Sign NEEDS_MODEL_3[] = {
    SIGN(CALL, 0x0069), SIGN(CALL, 0x028D),  SIGN(CALL, 0x3033),
    SIGN(CALL, 0x3036), SIGN(CALL, 0x3042),  SIGN(LD_HL_FROM, 0x4411),
    {IN_A, 0xF8, AND},  SIGN(LD_HL, 0x36AA), {0},
};

// A look at the ROM to tell the model, or at what a Model I has in those places.
static const Sign KNOWS_MODEL_1[] = {
    SIGN(LD_A_FROM, 0x0125), SIGN(LD_HL, 0x0125),     SIGN(LD_A_FROM, 0x0054),
    SIGN(LD_A_FROM, 0x0003), SIGN(LD_A_FROM, 0x0004), SIGN(LD_HL_FROM, 0x4049),
    SIGN(LD_A_TO, 0x37E1),   SIGN(LD_A_TO, 0x37E8),   {0},
};

// A Colour Genie has the same BASIC and the same disks, but its keyboard, its colours and its
// screen are elsewhere.
#define KEY_ROWS(keyboard)                                                                         \
    SIGN(LD_A_FROM, (keyboard) + 0x01), SIGN(LD_A_FROM, (keyboard) + 0x10),                        \
        SIGN(LD_A_FROM, (keyboard) + 0x40), SIGN(LD_A_FROM, (keyboard) + 0x80),                    \
        SIGN(LD_A_FROM, (keyboard) + 0xFF)
#define POINTERS_TO(address) SIGN(LD_HL, address), SIGN(LD_DE, address)
enum { GENIE_SCREEN = 0x4400, GENIE_COLOURS = 0xF000, GENIE_SHAPES = 0xF400, GENIE_KEYS = 0xF800 };
static const Sign USES_GENIE_KEYS[] = {KEY_ROWS(GENIE_KEYS), {0}};
static const Sign USES_GENIE_SCREEN[] = {POINTERS_TO(GENIE_SCREEN), {0}};
static const Sign USES_GENIE_COLOURS[] = {
    POINTERS_TO(GENIE_COLOURS), POINTERS_TO(GENIE_SHAPES), {0}};
static const Sign USES_TANDY_CONSOLE[] = {KEY_ROWS(KEYBOARD_START), POINTERS_TO(VIDEO_START), {0}};

static bool shows_any(const Program *program, const Sign *signs) {
    for (size_t at = 0; at + sizeof(Sign) <= sizeof program->bytes; at++) {
        for (const Sign *sign = signs; program->loaded[at] && (*sign)[0]; sign++) {
            if (memcmp(program->bytes + at, *sign, sizeof *sign) == 0) {
                return true;
            }
        }
    }
    return false;
}

// Its programs lie where the others have their ROM, and reach the DOS by RST 28H.
bool model_can_run(const Program *program, GranuleMessage *message) {
    enum { FIRST = 0x2600, ENOUGH_CALLS = 4 };
    int calls = 0;
    for (const uint8_t *at = program->bytes + FIRST; at + 2 < program->bytes + Z80_MEMORY; at++) {
        calls += at[0] == LD_A && at[2] == RST_28;
    }
    return !memchr(program->loaded + FIRST, true, KEYBOARD_START - FIRST) || calls < ENOUGH_CALLS ||
           message_set(message, "a Model 4 program, which a Model I or III cannot run");
}

bool model_is_colour_genie(const Program *program) {
    return !memchr(program->loaded + GENIE_COLOURS, true, Z80_MEMORY - GENIE_COLOURS) &&
           shows_any(program, USES_GENIE_COLOURS) &&
           (shows_any(program, USES_GENIE_KEYS) || shows_any(program, USES_GENIE_SCREEN)) &&
           !shows_any(program, USES_TANDY_CONSOLE);
}

void model_suit_program(Granule *m, const Program *program, GranuleMessage *message) {
    if (shows_any(program, NEEDS_MODEL_3) && !shows_any(program, KNOWS_MODEL_1)) {
        config_switch_model(m, GRANULE_MODEL_3, message);
    } else {
        model_suit_any(m, message);
    }
}

void model_suit_any(Granule *m, GranuleMessage *message) {
    const GranuleModel before = m->config.model;
    if (m->own_rom && !m->host.model_kept && m->config.disk_controller) {
        granule_suit_system_disk(m, NULL);
    }
    if (m->config.model != before && message && !message->text[0]) {
        message_set(message, "the machine is a %s again, to suit the disk in drive 0",
                    granule_model_name(m->config.model));
    }
}
