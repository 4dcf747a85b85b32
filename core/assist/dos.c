#include "assist/dos.h"

#include <stdlib.h>
#include <string.h>

#include "assist/level2.h"
#include "machine/config.h"
#include "machine/machine.h"
#include "media/boot.h"
#include "media/bytes.h"
#include "media/fs/volume.h"

const DosFacts *dos_facts(const Granule *m) {
    return m->model->dos_facts;
}

static bool open_system_disk(const Granule *m, Volume *volume) {
    const GranuleDisk *disk = granule_disk(m, 0);
    const GranuleModel model = m->config.model;
    return m->config.disk_controller && disk &&
           (disk_has_boot_sector(disk, model) ||
            !disk_has_boot_sector(disk, config_other_model(model))) &&
           volume_open(volume, disk, NULL);
}

bool dos_is_fitted(const Granule *m) {
    Volume volume;
    return open_system_disk(m, &volume);
}

bool dos_is_stranger_to(const Granule *m, int drive) {
    Volume system;
    Volume volume;
    const bool trsdos13 = volume_open(&volume, granule_disk(m, drive), NULL) && volume.trsdos13;
    return (trsdos13 || !dos_facts(m)->has_granule_dos) &&
           (!open_system_disk(m, &system) || system.trsdos13 != trsdos13);
}

bool dos_has_file(const Granule *m, const char *name) {
    Volume volume;
    return open_system_disk(m, &volume) && volume_find(&volume, name) >= 0;
}

bool dos_is_ldos(const Granule *m) {
    Volume volume;
    return open_system_disk(m, &volume) &&
           (volume.directory[GAT_SECTOR][GAT_VERSION] & 0xF0) == VERSION_LDOS;
}

bool dos_is_trsdos13(const Granule *m) {
    Volume volume;
    return open_system_disk(m, &volume) && volume.trsdos13;
}

bool dos_read_own_core(const Granule *m, GranuleBytes *core) {
    return dos_is_fitted(m) && granule_disk_read_file(granule_disk(m, 0), "SYS0/SYS", core, NULL) &&
           bytes_mention(core->data, core->size, "GRANULE");
}

bool dos_is_own(const Granule *m) {
    GranuleBytes core = {0};
    const bool own = dos_read_own_core(m, &core);
    free(core.data);
    return own;
}

// Every DOS reads its commands into the same place, so that address is at hand while it waits.
bool dos_awaits_command(const Granule *m) {
    enum { DEPTH = 16 };
    const Z80Registers *cpu = &m->cpu.state.main;
    const uint16_t line = dos_facts(m)->command_line;
    bool found = cpu->hl == line;
    for (int word = 0; word < DEPTH; word++) {
        found |= peek_word(m, (uint16_t)(cpu->sp + 2 * word)) == line;
    }
    return found;
}

// The cursor's row up to the cursor, without the blanks at its end. Returns its length.
static size_t read_prompt(const Granule *m, uint8_t prompt[GRANULE_COLUMNS]) {
    const uint16_t cursor = peek_word(m, LEVEL2_CURSOR);
    size_t length = cursor >= VIDEO_START && cursor < RAM_START ? cursor % GRANULE_COLUMNS : 0;
    for (size_t i = 0; i < length; i++) {
        const uint8_t cell = granule_peek(m, (uint16_t)(cursor - length + i));
        prompt[i] = cell < ' ' ? cell + '@' : cell; // the ROM may store a capital as a control code
    }
    while (length > 0 && prompt[length - 1] == ' ') {
        length--;
    }
    return length;
}

bool basic_awaits_command(const Granule *m) {
    uint8_t prompt[GRANULE_COLUMNS];
    return read_prompt(m, prompt) == 1 && prompt[0] == '>';
}

GranuleQuestion granule_question(const Granule *machine) {
    static const struct {
        const char *word;
        GranuleQuestion question;
    } WORDS[] = {
        {"DATE", GRANULE_QUESTION_DATE},
        {"DATUM", GRANULE_QUESTION_DATE},
        {"TIME", GRANULE_QUESTION_TIME},
        {"ZEIT", GRANULE_QUESTION_TIME},
    };
    uint8_t prompt[GRANULE_COLUMNS];
    const size_t length = granule_wants_key(machine) ? read_prompt(machine, prompt) : 0;
    const bool asks = length > 0 && (prompt[length - 1] == '?' || prompt[length - 1] == ')');
    for (size_t i = 0; asks && i < sizeof WORDS / sizeof *WORDS; i++) {
        if (bytes_mention(prompt, length, WORDS[i].word)) {
            return WORDS[i].question;
        }
    }
    return GRANULE_QUESTION_NONE;
}
