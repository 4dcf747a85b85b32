// Formatting a data disk.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "granule/files.h"
#include "media/bytes.h"
#include "media/fs/build.h"
#include "media/fs/name.h"
#include "media/message.h"
#include "media/sector.h"

enum { TRACK_SECTORS = 10, TRACK_SIZE = TRACK_SECTORS * SECTOR_SIZE };
enum { TRACK_GRANULES = 2, GRANULE_SECTORS = TRACK_SECTORS / TRACK_GRANULES };
enum { TRACK_FREE = 0xFC, TRACK_FULL = 0xFF };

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

static void make_allocation_table(uint8_t *table, const DiskPlan *plan, int cylinders) {
    memset(table, TRACK_FULL, GAT_VERSION);
    memset(table, TRACK_FREE, (size_t)cylinders);
    memset(table + GAT_LOCKOUT, TRACK_FREE, (size_t)cylinders);
    table[0] |= 1;
    table[STANDARD_DIRECTORY] = TRACK_FULL;
    table[GAT_VERSION] = VERSION_VTOS;
    table[GAT_EXTRA_CYLINDERS] = (uint8_t)(cylinders - STANDARD_CYLINDERS);
    table[GAT_CONFIGURATION] = TRACK_GRANULES - 1;
    put_label(table, plan);
}

// The update password is what makes the protection level count.
static void enter_system_file(uint8_t *directory, int slot, const char *name, int protection,
                              int cylinder, int granules) {
    uint8_t *entry = directory + (FIRST_ENTRY_SECTOR + slot) * SECTOR_SIZE;
    entry[ENTRY_ATTRIBUTES] =
        (uint8_t)(ATTRIBUTE_SYSTEM | ATTRIBUTE_IN_USE | ATTRIBUTE_INVISIBLE | protection);
    name_parse(name, entry + ENTRY_NAME, NULL);
    put_le16(entry + ENTRY_UPDATE_PASSWORD, password_hash("SYSTEM"));
    put_le16(entry + ENTRY_ACCESS_PASSWORD, GRANULE_NO_PASSWORD);
    put_le16(entry + ENTRY_SECTORS, (unsigned)(granules * GRANULE_SECTORS));
    memset(entry + ENTRY_EXTENTS, EXTENT_END, ENTRY_SIZE - ENTRY_EXTENTS);
    entry[ENTRY_EXTENTS] = (uint8_t)cylinder;
    entry[ENTRY_EXTENTS + 1] = (uint8_t)(granules - 1);
    directory[HIT_SECTOR * SECTOR_SIZE + slot] = name_hash(entry + ENTRY_NAME);
}

// The disk is made as a JV1 image, whose codec supplies the gaps, interleave and data marks.
GranuleDisk *fs_format(const DiskPlan *plan, GranuleMessage *message) {
    const int cylinders = plan->cylinders ? plan->cylinders : STANDARD_CYLINDERS;
    if (cylinders < STANDARD_CYLINDERS || cylinders > GAT_LOCKOUT) {
        message_set(message, "a disk has %d to %d tracks", STANDARD_CYLINDERS, GAT_LOCKOUT);
        return NULL;
    }
    uint8_t field[FULL_NAME_SIZE];
    if (plan->name && (strpbrk(plan->name, "/.") || !name_parse(plan->name, field, NULL))) {
        message_set(message, "a disk's name is up to 8 letters and digits, starting with a letter");
        return NULL;
    }
    GranuleBytes image;
    if (!bytes_allocate(&image, (size_t)cylinders * TRACK_SIZE, message)) {
        return NULL;
    }
    const size_t boot_file_size = (size_t)GRANULE_SECTORS * SECTOR_SIZE;
    memcpy(image.data, BOOT_CODE, sizeof BOOT_CODE);
    memset(image.data + boot_file_size, SECTOR_FILLER, image.size - boot_file_size);
    uint8_t *directory = image.data + STANDARD_DIRECTORY * TRACK_SIZE;
    memset(directory, 0, TRACK_SIZE);
    make_allocation_table(directory, plan, cylinders);
    enter_system_file(directory, SLOT_BOOT, "BOOT/SYS", PROTECTION_EXECUTE, 0, 1);
    enter_system_file(directory, SLOT_DIRECTORY, "DIR/SYS", PROTECTION_READ, STANDARD_DIRECTORY,
                      TRACK_GRANULES);
    GranuleDisk *disk = granule_disk_decode(image.data, image.size, message);
    free(image.data);
    return disk;
}

GranuleDisk *granule_disk_new_data(const char *name, GranuleMessage *message) {
    return fs_format(&(DiskPlan){.name = name}, message);
}
