// Formatting a data disk.
#include <stdio.h>
#include <string.h>

#include "granule/files.h"
#include "media/bytes.h"
#include "media/fs/build.h"
#include "media/fs/name.h"
#include "media/message.h"
#include "media/platters.h"
#include "media/sector.h"

typedef struct {
    int cylinders;         // the default
    int sectors, granules; // on a track
    // Sectors lie apart, and each track starts later than the last, to give the DOS time.
    int interleave, skew;
    uint8_t directory_mark;
} Density;

static const Density DENSITIES[] = {
    {STANDARD_CYLINDERS, 10, 2, .interleave = 2, .skew = 3, MARK_DIRECTORY},
    {40, 18, 3, .interleave = 3, .skew = 6, MARK_DELETED},
};
enum { MOST_TRACK_SECTORS = 18, MOST_GRANULE_SECTORS = 6, ALL_IN_USE = 0xFF };

typedef struct {
    GranuleLayout layout; // with no member left to its default
    Density density;
    uint8_t boot_file[MOST_GRANULE_SECTORS][SECTOR_SIZE];
    uint8_t directory[DISK_SIDES * MOST_TRACK_SECTORS][SECTOR_SIZE];
} NewDisk;

// clang-format off
static const uint8_t BOOT_CODE[] = {
    0x00, 0xFE, STANDARD_DIRECTORY, // nop; cp n: how a DOS finds the directory
    0x21, 0x00, 0x3C,               // ld hl,screen
    0x11, 0x01, 0x3C,               // ld de,screen+1
    0x01, 0xFF, 0x03,               // ld bc,1023
    0x36, ' ',                      // ld (hl),' '
    0xED, 0xB0,                     // ldir
    0x21, 0x1D, 0x42,               // ld hl,text
    0x11, 0xD7, 0x3D,               // ld de,middle of the screen
    0x01, 17, 0,                    // ld bc,length of text
    0xED, 0xB0,                     // ldir
    0x18, 0xFE,                     // jr $
    'N', 'O', 'T', ' ', 'A', ' ', 'S', 'Y', 'S', 'T', 'E', 'M', ' ', 'D', 'I', 'S', 'K',
};
// clang-format on

static void put_label(uint8_t *table, const DiskPlan *plan) {
    GranuleLabel label = {.password = password_hash(plan->password ? plan->password : "PASSWORD")};
    snprintf(label.name, sizeof label.name, "%s", plan->name ? plan->name : "DATA");
    snprintf(label.date, sizeof label.date, "%s", plan->date ? plan->date : "00/00/00");
    snprintf(label.auto_command, sizeof label.auto_command, "%s",
             plan->auto_command ? plan->auto_command : "");
    label_write(table, &label);
}

static int granule_sectors(const NewDisk *made) {
    return made->density.sectors / made->density.granules;
}

static int cylinder_granules(const NewDisk *made) {
    return made->density.granules * made->layout.sides;
}

static void make_allocation_table(NewDisk *made) {
    const GranuleLayout *layout = &made->layout;
    const uint8_t all_free = (uint8_t)(ALL_IN_USE << cylinder_granules(made));
    uint8_t *table = made->directory[GAT_SECTOR];
    memset(table, ALL_IN_USE, GAT_VERSION);
    memset(table, all_free, (size_t)layout->tracks);
    if (layout->tracks <= GAT_LOCKOUT) {
        memset(table + GAT_LOCKOUT, all_free, (size_t)layout->tracks);
    }
    table[0] |= 1;
    table[STANDARD_DIRECTORY] = ALL_IN_USE;
    table[GAT_VERSION] = VERSION_VTOS;
    table[GAT_EXTRA_CYLINDERS] = (uint8_t)(layout->tracks - STANDARD_CYLINDERS);
    table[GAT_CONFIGURATION] =
        (uint8_t)((made->density.granules - 1) | (layout->sides > 1 ? CONFIGURATION_TWO_SIDES : 0) |
                  (layout->double_density ? CONFIGURATION_MFM : 0));
}

// The update password is what makes the protection level count.
static void enter_system_file(NewDisk *made, int slot, const char *name, int protection,
                              int cylinder, int granules) {
    uint8_t *entry = made->directory[FIRST_ENTRY_SECTOR + slot];
    entry[ENTRY_ATTRIBUTES] =
        (uint8_t)(ATTRIBUTE_SYSTEM | ATTRIBUTE_IN_USE | ATTRIBUTE_INVISIBLE | protection);
    name_parse(name, entry + ENTRY_NAME, NULL);
    put_le16(entry + ENTRY_UPDATE_PASSWORD, password_hash("SYSTEM"));
    put_le16(entry + ENTRY_ACCESS_PASSWORD, GRANULE_NO_PASSWORD);
    put_le16(entry + ENTRY_SECTORS,
             (unsigned)min_int(granules * granule_sectors(made), DIRECTORY_MAX_SECTORS));
    memset(entry + ENTRY_EXTENTS, EXTENT_END, ENTRY_SIZE - ENTRY_EXTENTS);
    entry[ENTRY_EXTENTS] = (uint8_t)cylinder;
    entry[ENTRY_EXTENTS + 1] = (uint8_t)(granules - 1);
    made->directory[HIT_SECTOR][slot] = name_hash(entry + ENTRY_NAME);
}

// NULL for a sector that holds nothing yet. `index` counts through both sides of the cylinder.
static const uint8_t *sector_data(const NewDisk *made, int cylinder, int index) {
    if (cylinder == STANDARD_DIRECTORY) {
        return made->directory[index];
    }
    return cylinder == 0 && index < granule_sectors(made) ? made->boot_file[index] : NULL;
}

static bool lay_track(GranuleDisk *disk, const NewDisk *made, int track) {
    const Density *density = &made->density;
    const int cylinder = track / made->layout.sides;
    const int side = track % made->layout.sides;
    SectorPlan sectors[MOST_TRACK_SECTORS];
    for (int number = 0; number < density->sectors; number++) {
        const int stride = density->interleave * number;
        const int place = stride + stride / density->sectors + density->skew * track;
        sectors[place % density->sectors] = (SectorPlan){
            .data = sector_data(made, cylinder, side * density->sectors + number),
            .size = SECTOR_SIZE,
            .mfm = made->layout.double_density,
            .number = (uint8_t)number,
            .size_code = SECTOR_SIZE_CODE,
            .mark = cylinder == STANDARD_DIRECTORY ? density->directory_mark : MARK_DATA,
        };
    }
    return disk_format_track(disk, cylinder, side, sectors, density->sectors);
}

static GranuleDisk *lay_disk(const NewDisk *made, GranuleMessage *message) {
    GranuleDisk *disk = granule_disk_new();
    bool laid = disk != NULL;
    for (int track = 0; laid && track < made->layout.tracks * made->layout.sides; track++) {
        laid = lay_track(disk, made, track);
    }
    if (!laid) {
        granule_disk_free(disk);
        message_set(message, "out of memory");
        return NULL;
    }
    const bool standard = !made->layout.double_density && made->layout.sides == 1;
    disk->format = standard ? GRANULE_FORMAT_JV1 : GRANULE_FORMAT_DMK;
    return disk;
}

static bool check_layout(const GranuleLayout *layout, GranuleMessage *message) {
    if (layout->tracks < STANDARD_CYLINDERS || layout->tracks > GAT_LOCKOUT) {
        return message_set(message, "a disk has %d to %d tracks", STANDARD_CYLINDERS, GAT_LOCKOUT);
    }
    return (layout->sides >= 1 && layout->sides <= DISK_SIDES) ||
           message_set(message, "a disk has 1 or 2 sides");
}

// Fills in the boot file and the directory, unless the name is a bad one.
static bool make_contents(NewDisk *made, const DiskPlan *plan, GranuleMessage *message) {
    uint8_t field[FULL_NAME_SIZE];
    if (plan->name && (strpbrk(plan->name, "/.") || !name_parse(plan->name, field, NULL))) {
        return message_set(message,
                           "a disk's name is up to 8 letters and digits, starting with a letter");
    }
    memcpy(made->boot_file, BOOT_CODE, sizeof BOOT_CODE);
    make_allocation_table(made);
    put_label(made->directory[GAT_SECTOR], plan);
    enter_system_file(made, SLOT_BOOT, "BOOT/SYS", PROTECTION_EXECUTE, 0, 1);
    enter_system_file(made, SLOT_DIRECTORY, "DIR/SYS", PROTECTION_READ, STANDARD_DIRECTORY,
                      cylinder_granules(made));
    return true;
}

GranuleDisk *fs_format(const DiskPlan *plan, GranuleMessage *message) {
    message_clear(message);
    NewDisk made = {.layout = plan->layout, .density = DENSITIES[plan->layout.double_density]};
    made.layout.tracks = made.layout.tracks ? made.layout.tracks : made.density.cylinders;
    made.layout.sides = made.layout.sides ? made.layout.sides : 1;
    return check_layout(&made.layout, message) && make_contents(&made, plan, message)
               ? lay_disk(&made, message)
               : NULL;
}

// A cylinder is taken for one long track.
bool fs_format_hard(GranuleDisk *disk, const char *name, GranuleMessage *message) {
    message_clear(message);
    NewDisk made = {
        .layout = {.sides = 1, .tracks = min_int(granule_disk_cylinders(disk), HARD_MOST_LUMPS)},
        .density = {.sectors = granule_disk_sides(disk) * HARD_TRACK_SECTORS,
                    .granules = HARD_LUMP_GRANULES},
    };
    if (made.layout.tracks < STANDARD_CYLINDERS) {
        return message_set(message, "a hard disk needs %d cylinders or more", STANDARD_CYLINDERS);
    }
    if (!make_contents(&made, &(DiskPlan){.name = name}, message)) {
        return false;
    }
    bool written = disk_write_sector(disk, (SectorAddress){0, 0, 0}, made.boot_file[0]);
    for (int i = 0; written && i < min_int(made.density.sectors, DIRECTORY_MAX_SECTORS); i++) {
        const SectorAddress address = {STANDARD_DIRECTORY, i / HARD_TRACK_SECTORS,
                                       i % HARD_TRACK_SECTORS};
        written = disk_write_sector(disk, address, made.directory[i]);
    }
    return written || message_set(message, "out of memory");
}

GranuleDisk *granule_disk_new_layout(const char *name, const GranuleLayout *layout,
                                     GranuleMessage *message) {
    return fs_format(&(DiskPlan){.name = name, .layout = *layout}, message);
}

GranuleDisk *granule_disk_new_data(const char *name, GranuleMessage *message) {
    return fs_format(&(DiskPlan){.name = name}, message);
}
