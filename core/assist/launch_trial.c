// A program is tried on a spare machine with no DOS, to learn what its bytes do not show.
#include <string.h>

#include "assist/attention.h"
#include "assist/dos.h"
#include "assist/launch_steps.h"
#include "assist/level2.h"
#include "machine/machine.h"
#include "media/bytes.h"
#include "media/message.h"

#define TRIAL_LOOK (GRANULE_CLOCK_HZ / 20)

enum { CALL = 0xCD, JP = 0xC3, JP_IF = 0xC2, CONDITION_BITS = 0x38 };
enum { LD_A_FROM = 0x3A, HALT = 0x76, JR = 0x18, TO_ITSELF = 0xFE };
enum { READY_LOOKS = 40, TRIAL_LOOKS = 120, KEY_LOOKS = 20 };
enum { LEAST_DISPLACED = 64 }; // bytes, which is more than a patch to the DOS or one of its FCBs

static int count_displaced(const Granule *spare) {
    int count = 0;
    for (uint16_t address = dos_facts(spare)->core; address < dos_facts(spare)->core_end;
         address++) {
        count += granule_peek(spare, address) != HALT;
    }
    return count;
}

// A spare machine, at BASIC's prompt, with HALT where the DOS would be. NULL if memory runs out.
static Granule *prepare_trial(const Granule *m) {
    GranuleConfig config = m->config;
    config.disk_controller = false;
    Granule *spare = granule_new(&config);
    if (!spare) {
        return NULL;
    }
    granule_load_rom(spare, m->cpu.memory, m->model->rom_size, NULL);
    launch_to_rom_basic(spare);
    for (int look = 0; look < READY_LOOKS && (launch_pending(spare) || !granule_wants_key(spare));
         look++) {
        granule_run(spare, TRIAL_LOOK);
    }
    const DosFacts *dos = dos_facts(spare);
    memset(spare->cpu.memory + dos->core, HALT, dos->core_end - dos->core);
    granule_poke(spare, dos->command_line, '\r');
    spare->cpu.state.main.hl = dos->command_line;
    return spare;
}

static bool has_called_dos(const Granule *spare) {
    const Z80State *cpu = &spare->cpu.state;
    return cpu->after == Z80_AFTER_HALT && cpu->main.pc > dos_facts(spare)->core &&
           cpu->main.pc <= dos_facts(spare)->core_end;
}

// The spare's screen was cleared, so a prompt there is a new one. A restart also leads to it, but
// sets the DOS's exit afresh.
static bool is_in_basic(const Granule *spare) {
    return basic_awaits_command(spare) && granule_peek(spare, DOS_EXIT) == JR;
}

// A Disk BASIC may reach its prompt before it first calls the DOS, and a driver may go to BASIC
// only because it finds no DOS at the vector of RST 28H. But the signs are there to see.
static bool knows_of_dos(const Granule *m, const Program *program) {
    const uint16_t core = dos_facts(m)->core;
    for (const uint8_t *at = program->bytes; at + 2 < program->bytes + Z80_MEMORY; at++) {
        const uint16_t target = get_le16(at + 1);
        const bool jumps = *at == CALL || *at == JP || (*at & ~CONDITION_BITS) == JP_IF;
        const bool to_dos = target == DOS_EXIT || (uint16_t)(target - core) < DOS_ENTRY_TABLE_SIZE;
        if ((jumps && to_dos) || (*at == LD_A_FROM && target == LEVEL2_BREAK)) {
            return true;
        }
    }
    return false;
}

// Each byte of the ROM keeps its trap until the program has read it.
static void note_read(Granule *spare, uint16_t address, uint8_t value) {
    attention_note_read(spare, address, value);
    if (address < spare->model->rom_size && spare->cpu.state.main.pc >= RAM_START) {
        spare->cpu.traps[address] &= ~Z80_TRAP_READ;
    }
}

static bool speaks_of_rom(const Granule *spare) {
    char text[GRANULE_SCREEN_TEXT_SIZE];
    granule_screen_text(spare, text);
    for (const char *at = text; (at = strstr(at, "ROM")); at++) {
        if ((at == text || at[-1] <= ' ') && at[3] <= ' ') {
            return true;
        }
    }
    return false;
}

// Games read the ROM too, for their noises, but they do not speak of it.
static bool is_testing_rom(const Granule *spare) {
    enum { ENOUGH = 2048 };
    int read = 0;
    for (int address = 0; address < spare->model->rom_size; address++) {
        read += !(spare->cpu.traps[address] & Z80_TRAP_READ);
    }
    return read >= ENOUGH && speaks_of_rom(spare);
}

// ENTER is pressed now and then. Returns whether the program has tested the ROM.
static bool run_trial(Granule *spare) {
    bool tests_rom = false;
    z80_add_traps(&spare->cpu, 0, spare->model->rom_size, Z80_TRAP_READ);
    for (int look = 1; look <= TRIAL_LOOKS && !has_called_dos(spare); look++) {
        granule_run(spare, TRIAL_LOOK);
        if (look % KEY_LOOKS == 0) {
            tests_rom |= is_testing_rom(spare);
            granule_key_down(spare, 0, GRANULE_KEY_ENTER);
            granule_key_up(spare, 0);
        }
    }
    return tests_rom;
}

// A game often loads high and then copies itself over the DOS, perhaps after a key. An addition to
// the ROM's BASIC ends at that prompt. A program that calls the DOS stops at a HALT, and has use
// for the DOS whatever else it does.
static bool was_made_for_tape(const Granule *spare, const Program *program) {
    return !has_called_dos(spare) && (count_displaced(spare) >= LEAST_DISPLACED ||
                                      (is_in_basic(spare) && !knows_of_dos(spare, program)));
}

bool launch_must_be_alone(const Granule *m, const Program *program, GranuleMessage *message) {
    Granule *spare = dos_is_fitted(m) ? prepare_trial(m) : NULL;
    if (!spare) {
        return !dos_is_fitted(m);
    }
    Model stays_halted = *spare->model;
    stays_halted.halt = NULL;
    spare->model = &stays_halted;
    Listener counts_reads = *spare->listener;
    counts_reads.read = note_read;
    spare->listener = &counts_reads;
    launch_enter(spare, program, false);
    poke_word(spare, DOS_EXIT, TO_ITSELF << 8 | JR); // since an interrupt would end a HALT
    poke_word(spare, DOS_ABORT, TO_ITSELF << 8 | JR);
    if (run_trial(spare) && m->own_rom) {
        message_set(message,
                    "it tests the ROM, whose bytes are not the original's; add an original "
                    "ROM if that test fails");
    }
    const bool alone = was_made_for_tape(spare, program);
    granule_free(spare);
    return alone;
}
