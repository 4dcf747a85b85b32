// The on-disk structures that TRSDOS 2.3, VTOS, LDOS and NEWDOS share.
#ifndef MEDIA_FS_LAYOUT_H
#define MEDIA_FS_LAYOUT_H

enum { BOOT_DIRECTORY_AT = 2 }; // the byte of the boot sector that locates the directory

// The sectors of the directory.
enum { GAT_SECTOR, HIT_SECTOR, FIRST_ENTRY_SECTOR, DIRECTORY_MAX_SECTORS = 34 };

// The granule allocation table: a byte for each cylinder, a bit for each granule.
enum {
    GAT_LOCKOUT = 0x60, // the same again, for granules that are flawed
    GAT_TABLES_END = 0xC0,
    GAT_VERSION = 0xCB,
    GAT_EXTRA_CYLINDERS = 0xCC, // beyond STANDARD_CYLINDERS
    GAT_CONFIGURATION = 0xCD,
    GAT_PASSWORD = 0xCE,
    GAT_NAME = 0xD0,
    GAT_DATE = 0xD8,
    GAT_AUTO = 0xE0,
};
enum { CONFIGURATION_LONG_DATES = 0x08, CONFIGURATION_TWO_SIDES = 0x20, CONFIGURATION_MFM = 0x40 };
enum { VERSION_VTOS = 0x40, VERSION_LDOS = 0x50, VERSION_NEWDOS = 0x80 };
enum { STANDARD_CYLINDERS = 35, STANDARD_DIRECTORY = 17 };

// On a hard disk a lump is a cylinder, and only so many are used.
enum { HARD_LUMP_GRANULES = 8, HARD_MOST_LUMPS = 202 };

// A slot (a "directory entry code") has its sector in bits 0-4 and its place there in bits 5-7.
// It also indexes the hash index table.
enum { SLOTS = 256, SLOT_SECTOR = 0x1F, SLOT_PLACE_SHIFT = 5 };
enum { SLOT_BOOT, SLOT_DIRECTORY, SLOT_SYS0 };

// A directory entry.
enum {
    ENTRY_ATTRIBUTES = 0,
    ENTRY_MONTH = 1,  // with flags
    ENTRY_PARENT = 1, // of an extension entry: the slot that it continues
    ENTRY_DAY_AND_YEAR = 2,
    ENTRY_LAST_BYTES = 3, // used in the last sector; 0 for all
    ENTRY_RECORD_LENGTH = 4,
    ENTRY_NAME = 5,
    ENTRY_UPDATE_PASSWORD = 16,
    ENTRY_ACCESS_PASSWORD = 18,
    ENTRY_LONG_YEAR = 19, // with long dates, bits 0-4; a time stamp replaces the access password
    ENTRY_SECTORS = 20,
    ENTRY_EXTENTS = 22,
    ENTRY_LINK = 30,
    ENTRY_SIZE = 32,
};
enum { NAME_SIZE = 8, EXTENSION_SIZE = 3, FULL_NAME_SIZE = NAME_SIZE + EXTENSION_SIZE };
enum {
    ATTRIBUTE_EXTENSION = 0x80,
    ATTRIBUTE_SYSTEM = 0x40,
    ATTRIBUTE_IN_USE = 0x10,
    ATTRIBUTE_INVISIBLE = 0x08,
    ATTRIBUTE_PROTECTION = 0x07,
};
enum { PROTECTION_READ = 5, PROTECTION_EXECUTE = 6 };
enum { MONTH_MASK = 0x0F, FIRST_YEAR = 1980 };

// An extent is a cylinder, then its first granule there in bits 5-7 and its length - 1.
enum { EXTENT_SIZE = 2, EXTENTS_IN_ENTRY = 4, EXTENT_GRANULE_SHIFT = 5, EXTENT_MAX_GRANULES = 32 };
enum { EXTENT_LINK = 0xFE, EXTENT_END = 0xFF }; // in place of the cylinder

#endif
