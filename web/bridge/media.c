// Disks and tapes as wholes: in and out of bays, and to and from images.
#include <stdlib.h>
#include <strings.h>

#include "bridge/bridge.h"
#include "frontend/changes.h"
#include "media/boot.h"
#include "media/codec.h"
#include "media/fs/build.h"
#include "media/platters.h"
#include "media/tape/tape.h"

static const char *exported_format = "";
static GranuleDisk *examined;

GranuleDisk *disk_in(int bay) {
    if (bay == NO_BAY) {
        return examined;
    }
    return bay == DECK ? NULL : granule_disk(front.machine, drive_of(bay));
}

static GranuleTape *tape_in(int bay) {
    return bay == DECK ? granule_tape(front.machine) : NULL;
}

static int reply_disk(const GranuleDisk *disk, GranuleDiskFormat format) {
    GranuleImage image;
    if (!granule_disk_encode(disk, format, &image, &message)) {
        return FAILED;
    }
    exported_format = granule_format_name(image.format);
    return reply_and_free(image.bytes);
}

static int reply_and_free_disk(GranuleDisk *disk) {
    int result = disk ? reply_disk(disk, granule_disk_format(disk)) : fail("out of memory");
    granule_disk_free(disk);
    return result;
}

// No bytes stand for a blank tape.
static GranuleTape *tape_from(const uint8_t *bytes, size_t size) {
    return size == 0 ? granule_tape_new() : granule_tape_decode(bytes, size, &message);
}

// Unless a format is named, a tape that CAS cannot hold whole becomes WAV.
static int reply_tape(const GranuleTape *tape, const char *format_name) {
    bool wav = *format_name ? strcasecmp(format_name, "WAV") == 0
                            : granule_tape_format(tape) == GRANULE_TAPE_WAV;
    GranuleBytes file = {0};
    bool encoded =
        granule_tape_encode(tape, wav ? GRANULE_TAPE_WAV : GRANULE_TAPE_CAS, &file, &message);
    if (!*format_name && !wav && message.text[0]) {
        free(file.data);
        wav = true;
        encoded = granule_tape_encode(tape, GRANULE_TAPE_WAV, &file, &message);
    }
    exported_format = wav ? "WAV" : "CAS";
    return encoded ? reply_and_free(file) : FAILED;
}

static bool boots(const uint8_t *bytes, size_t size) {
    GranuleDisk *disk = granule_disk_decode(bytes, size, NULL);
    bool bootable = disk && disk_is_bootable(disk);
    granule_disk_free(disk);
    return bootable;
}

EXPORTED int web_identify(const char *name, const uint8_t *bytes, size_t size) {
    switch (granule_identify(name, bytes, size, &message)) {
    case GRANULE_FILE_UNKNOWN:
        return FAILED;
    case GRANULE_FILE_DISK:
        reply(boots(bytes, size) ? "system disk" : "disk");
        break;
    case GRANULE_FILE_HARD_DISK:
        reply("hard disk");
        break;
    case GRANULE_FILE_ROM:
        reply("rom");
        break;
    case GRANULE_FILE_SNAPSHOT:
        reply("snapshot");
        break;
    case GRANULE_FILE_TAPE:
        reply("tape");
        break;
    default:
        reply("program");
    }
    return DONE;
}

EXPORTED int web_open(const char *name, const uint8_t *bytes, size_t size) {
    GranuleOpened opened;
    web_to_present();
    if (!granule_open(front.machine, name, bytes, size, &opened, &message)) {
        return FAILED;
    }
    granule_disk_free(opened.ejected);
    granule_tape_free(opened.ejected_tape);
    web_pause(false);
    if (opened.kind != GRANULE_FILE_TAPE && opened.drive < 0) {
        return NO_BAY;
    }
    forget_history();
    return opened.drive < 0 ? DECK : bay_of(opened.drive);
}

// 0 if every one is kept.
EXPORTED int web_data_drive(unsigned kept) {
    const int drive = granule_data_drive(front.machine, kept);
    return drive < 0 ? 0 : drive;
}

static void fill_bay(int bay, GranuleDisk *disk, GranuleTape *tape) {
    web_to_present();
    if (bay == DECK) {
        granule_tape_free(granule_swap_tape(front.machine, tape));
    } else {
        granule_disk_free(granule_swap_disk(front.machine, drive_of(bay), disk));
    }
    // The page starts as a Model I, and then puts in the disks of a link or of the last visit.
    if (bay == 0 && granule_clock(front.machine) == 0 &&
        granule_config(front.machine).model == GRANULE_MODEL_1) {
        granule_suit_system_disk(front.machine, NULL);
    }
    forget_history();
}

// With `trial`, only finds out whether the image would do.
EXPORTED int web_insert(int bay, const uint8_t *bytes, size_t size, bool trial) {
    GranuleTape *tape = bay == DECK ? tape_from(bytes, size) : NULL;
    GranuleDisk *disk = bay == DECK ? NULL : granule_disk_decode(bytes, size, &message);
    if (!tape && !disk) {
        return FAILED;
    }
    if (disk && granule_disk_is_hard(disk) != (bay >= HARD_BAY)) {
        granule_disk_free(disk);
        return fail("it is not a %s disk", bay >= HARD_BAY ? "hard" : "floppy");
    }
    if (trial) {
        granule_tape_free(tape);
        granule_disk_free(disk);
    } else {
        fill_bay(bay, disk, tape);
    }
    return DONE;
}

// Lets the files of a disk that is in no drive be read. Returns what to pass as its drive.
EXPORTED int web_examine(const uint8_t *bytes, size_t size) {
    granule_disk_free(examined);
    examined = granule_disk_decode(bytes, size, &message);
    return examined ? NO_BAY : FAILED;
}

// Says what the first recording on a tape image is.
EXPORTED int web_describe_tape(const uint8_t *bytes, size_t size) {
    static const char *const KINDS[] = {[GRANULE_TAPE_BLANK] = "nothing",
                                        [GRANULE_TAPE_BASIC] = "a BASIC program",
                                        [GRANULE_TAPE_SYSTEM] = "a SYSTEM program",
                                        [GRANULE_TAPE_LEVEL_1] = "a Level I program",
                                        [GRANULE_TAPE_OTHER] = "data"};
    GranuleTape *tape = tape_from(bytes, size);
    GranuleTapeContents contents;
    bool readable = tape && granule_tape_examine(tape, &contents, &message);
    granule_tape_free(tape);
    if (readable) {
        reply("%s%s%s", KINDS[contents.kind], contents.name[0] ? " named " : "", contents.name);
    }
    return outcome(readable);
}

EXPORTED void web_eject(int bay) {
    fill_bay(bay, NULL, NULL);
}

EXPORTED int web_is_filled(int bay) {
    return disk_in(bay) || tape_in(bay);
}

EXPORTED double web_revision(int bay) {
    if (tape_in(bay)) {
        return granule_tape_revision(tape_in(bay));
    }
    return disk_in(bay) ? granule_disk_revision(disk_in(bay)) : 0;
}

// A hard drive's shows whether it has been used since the last look.
EXPORTED int web_light(int bay) {
    if (bay < HARD_BAY) {
        return pacer_drive_light(&front.pacer, front.machine, bay);
    }
    Platters *platters = disk_in(bay) ? disk_in(bay)->platters : NULL;
    const bool used = platters && platters->used;
    if (used) {
        platters->used = false;
    }
    return used;
}

EXPORTED int web_is_protected(int bay) {
    return disk_in(bay) && granule_disk_protected(disk_in(bay));
}

EXPORTED void web_protect(int bay, bool on) {
    web_to_present();
    if (disk_in(bay)) {
        granule_disk_protect(disk_in(bay), on);
    }
}

EXPORTED void web_deck(void) {
    GranuleDeck deck = granule_deck(front.machine);
    reply("{\"position\":%u,\"length\":%u,\"motor\":%s,\"recording\":%s}",
          (unsigned)(deck.position / GRANULE_CLOCK_HZ), (unsigned)(deck.length / GRANULE_CLOCK_HZ),
          json_bool(deck.motor), json_bool(deck.recording));
}

// Gives the tape that a snapshot has put in the deck the samples of its image; see tape_inherit.
EXPORTED void web_keep_recording(const uint8_t *image, size_t size, bool saved_from_it) {
    GranuleTape *tape = granule_tape_decode(image, size, NULL);
    tape_inherit(tape_in(DECK), tape, saved_from_it);
    granule_tape_free(tape);
}

EXPORTED void web_rewind_tape(void) {
    web_to_present();
    granule_wind_tape(front.machine, 0);
}

// An empty name means the medium's own format.
EXPORTED int web_image(int bay, const char *format_name) {
    if (tape_in(bay)) {
        return reply_tape(tape_in(bay), format_name);
    }
    if (!disk_in(bay)) {
        return fail("the drive is empty");
    }
    GranuleDiskFormat format = granule_disk_format(disk_in(bay));
    for (int named = GRANULE_FORMAT_JV1; named < DISK_FORMATS; named++) {
        format = strcasecmp(format_name, granule_format_name(named)) == 0 ? named : format;
    }
    return reply_disk(disk_in(bay), format);
}

// The format that web_image last used.
EXPORTED void web_image_format(void) {
    reply("%s", exported_format);
}

EXPORTED int web_system_image(void) {
    return reply_and_free_disk(granule_system_disk());
}

EXPORTED int web_new_image(bool formatted, const char *label, bool double_density, int sides,
                           int tracks) {
    const GranuleLayout layout = {double_density, sides, tracks};
    return reply_and_free_disk(formatted ? granule_disk_new_layout(label, &layout, NULL)
                                         : granule_disk_new());
}

EXPORTED int web_new_hard_image(const char *label) {
    GranuleDisk *disk = granule_hard_disk_new(HARD_MOST_LUMPS, HARD_HEADS, &message);
    if (disk && !fs_format_hard(disk, label, &message)) {
        granule_disk_free(disk);
        return FAILED;
    }
    return reply_and_free_disk(disk);
}

// The differences from the bundled disk, or no reply if they cannot be told.
EXPORTED void web_changes(int drive) {
    GranuleDisk *base = granule_system_disk();
    GranuleBytes changes;
    if (base && changes_make(base, disk_in(drive), &changes)) {
        reply_and_free(changes);
    }
    granule_disk_free(base);
}

EXPORTED int web_changes_image(const uint8_t *changes, size_t size) {
    GranuleDisk *disk = granule_system_disk();
    if (disk && !changes_apply(disk, changes, size, &message)) {
        granule_disk_free(disk);
        return FAILED;
    }
    return reply_and_free_disk(disk);
}
