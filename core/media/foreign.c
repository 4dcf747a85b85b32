#include "media/foreign.h"

#include <string.h>

#include "media/boot.h"
#include "media/bytes.h"
#include "media/fs/trsdos13.h"
#include "media/sector.h"

enum { TRACK_SECTORS = 18, TRACK_SIZE = TRACK_SECTORS * SECTOR_SIZE }; // in double density
enum { COLOR_TABLE_SECTOR = 2, COLOR_GRANULES = 68 };
enum { OPCODE_CP = 0xFE }; // opens TRSDOS 1.3's boot sector, before the directory's track

const char COLOR_COMPUTER_TAPE[] = "a Color Computer tape, not a TRS-80 Model I or III's";
static const char COLOR_COMPUTER[] = "a Color Computer disk, which a Model I cannot use";

static const struct {
    const char *signature, *message;
} SIGNATURES[] = {
    {"PK\3\4", "a zip archive; unpack it first"},
    {"\x1F\x8B\x08", "a gzip archive; unpack it first"},
    {"7z\xBC\xAF", "a 7-Zip archive; unpack it first"},
    {"Rar!\x1A", "a RAR archive; unpack it first"},
    {"MV - CPC", "an Amstrad CPC or ZX Spectrum disk, not a TRS-80's"},
    {"EXTENDED CPC", "an Amstrad CPC or ZX Spectrum disk, not a TRS-80's"},
    {"ZXTape!", "a ZX Spectrum tape, not a TRS-80's"},
    {"\x1F\xA6\xDE\xBA", "an MSX tape, not a TRS-80's"},
    {"fLaC", "FLAC audio; convert it to WAV first"},
    {"OggS", "Ogg audio; convert it to WAV first"},
    {"ID3", "MP3 audio; convert it to WAV first"},
    {"%PDF", "a PDF document, not a TRS-80 file"},
    {"\x89PNG", "a PNG picture, not a TRS-80 file"},
    {"\xFF\xD8\xFF\xE0", "a JPEG picture, not a TRS-80 file"},
    {"\xFF\xD8\xFF\xE1", "a JPEG picture, not a TRS-80 file"},
    {"GIF8", "a GIF picture, not a TRS-80 file"},
    {"\xD0\xCF\x11\xE0", "a Microsoft Office document or installer, not a TRS-80 file"},
    {"\xCF\xFA\xED\xFE", "a macOS program, not a TRS-80 file"},
    {"\177ELF", "a Linux program, not a TRS-80 file"},
    {"version https://git-lfs", "a Git LFS pointer: the file itself was not downloaded"},
};

// These signatures are so short that text could start with them, so a binary header must follow.
static const char *short_signature(const uint8_t *bytes, size_t size) {
    enum { HEADER_SIZE = 32, TELEDISK_SEQUENCE_AT = 2 };
    if (size < HEADER_SIZE || !memchr(bytes, 0, HEADER_SIZE)) {
        return NULL;
    }
    if ((bytes_start_with(bytes, size, "TD") || bytes_start_with(bytes, size, "td")) &&
        bytes[TELEDISK_SEQUENCE_AT] == 0) {
        return "a Teledisk (TD0) image; convert it to IMD, DMK or HFE first";
    }
    if (bytes_start_with(bytes, size, "SCP")) {
        return "a SuperCard Pro (SCP) flux image; convert it to HFE or DMK first";
    }
    return bytes_start_with(bytes, size, "MZ") ? "a Windows or MS-DOS program, not a TRS-80 file"
                                               : NULL;
}

// Whatever silence and leader come first, a recording opens with a block that holds its name: the
// last of the leader, 3CH, type 0, length 15, the data, and the sum of all from the type on.
static bool is_color_tape(const uint8_t *bytes, size_t size) {
    enum { LATEST_BLOCK = 4096, SUMMED_FROM = 2, SUM_AT = 19 };
    for (size_t at = 0; at < LATEST_BLOCK && at + SUM_AT < size; at++) {
        if (memcmp(bytes + at, "\x55\x3C\0\x0F", 4) == 0) {
            return bytes_sum(bytes + at + SUMMED_FROM, SUM_AT - SUMMED_FROM) == bytes[at + SUM_AT];
        }
    }
    return false;
}

static bool is_web_page(const uint8_t *bytes, size_t size) {
    size = min_size(size, 1024);
    size_t start = bytes_start_with(bytes, size, "\xEF\xBB\xBF") ? 3 : 0;
    while (start < size && bytes[start] != 0 && strchr(" \t\r\n", bytes[start])) {
        start++;
    }
    return start < size && bytes[start] == '<' &&
           (bytes_mention(bytes, size, "HTML") || bytes_mention(bytes, size, "<?XML") ||
            bytes_mention(bytes, size, "<HEAD") || bytes_mention(bytes, size, "<H1"));
}

// Each granule of a Color Computer's disk is free, the last of its file, or names the next.
static bool is_color_table(const uint8_t *table) {
    enum { LAST = 0xC0, LAST_OF_NINE = 0xC9, FREE = 0xFF };
    bool has_free_or_last = false;
    for (int i = 0; i < COLOR_GRANULES; i++) {
        const bool free_or_last =
            table[i] == FREE || (table[i] >= LAST && table[i] <= LAST_OF_NINE);
        if (!free_or_last && table[i] >= COLOR_GRANULES) {
            return false;
        }
        has_free_or_last |= free_or_last;
    }
    return has_free_or_last;
}

// True if a DOS's first directory entry is where it would be, with so many sectors to a track.
static bool has_directory(const uint8_t *bytes, size_t size, size_t track_sectors) {
    const size_t entry =
        (bytes[BOOT_DIRECTORY_AT] * track_sectors + FIRST_ENTRY_SECTOR) * SECTOR_SIZE;
    return entry + ENTRY_SIZE <= size &&
           memcmp(bytes + entry + ENTRY_NAME, "BOOT    SYS", FULL_NAME_SIZE) == 0;
}

// Some of these have just the size of a JV1 image.
static const char *foreign_dump(const uint8_t *bytes, size_t size) {
    if (size % TRACK_SIZE != 0 || size < (size_t)STANDARD_CYLINDERS * TRACK_SIZE ||
        has_directory(bytes, size, 10)) {
        return NULL;
    }
    if (has_directory(bytes, size, TRACK_SECTORS)) {
        return "bare double-density sectors, as from a Model III or 4 disk; JV1 holds only single "
               "density";
    }
    if (bytes[0] == OPCODE_CP && bytes[1] == STANDARD_DIRECTORY) {
        return "the bare sectors of a Model III TRSDOS disk; convert it to DMK or JV3 first";
    }
    const uint8_t *table =
        bytes + STANDARD_DIRECTORY * TRACK_SIZE + (COLOR_TABLE_SECTOR - 1) * SECTOR_SIZE;
    const bool is_os9 = (size_t)(bytes[0] << 16 | bytes[1] << 8 | bytes[2]) * SECTOR_SIZE == size &&
                        bytes[3] == TRACK_SECTORS;
    return is_os9 || is_color_table(table) ? COLOR_COMPUTER : NULL;
}

const char *foreign_file(const uint8_t *bytes, size_t size) {
    if (size == 0) {
        return "the file is empty";
    }
    for (size_t i = 0; i < sizeof SIGNATURES / sizeof *SIGNATURES; i++) {
        if (bytes_start_with(bytes, size, SIGNATURES[i].signature)) {
            return SIGNATURES[i].message;
        }
    }
    if (short_signature(bytes, size)) {
        return short_signature(bytes, size);
    }
    return is_color_tape(bytes, size) ? COLOR_COMPUTER_TAPE
           : is_web_page(bytes, size)
               ? "an HTML page, not a TRS-80 file: the download probably failed"
               : foreign_dump(bytes, size);
}

// Its first track has no boot sector for a Model I's ROM: all are FM, of 128 bytes, from 1 to 18.
static bool is_omikron(const GranuleDisk *disk) {
    uint32_t numbers = 0;
    for (SectorId id = {.position = -1}; track_next_id(&disk->tracks[0][0], &id);) {
        if (id.mfm || id.size_code != 0 || id.number > TRACK_SECTORS) {
            return false;
        }
        numbers |= 1U << id.number;
    }
    return numbers == ((1U << TRACK_SECTORS) - 1) << 1;
}

// The Model III and the Color Computer have double density on track 0, and number their sectors
// from 1.
const char *foreign_disk(const GranuleDisk *disk) {
    SectorId id;
    uint8_t sector[SECTOR_SIZE];
    if (is_omikron(disk)) {
        return "a CP/M disk for the Omikron Mapper, a board that Granule does not have";
    }
    if (disk_find_sector(disk, (SectorAddress){0, 0, 0}, &id) ||
        !disk_find_sector(disk, (SectorAddress){0, 0, TRACK_SECTORS}, &id) || !id.mfm) {
        return NULL;
    }
    if (disk_has_boot_sector(disk, GRANULE_MODEL_3) || trsdos13_directory_track(disk) >= 0) {
        return NULL;
    }
    if (disk_read_sector(disk, (SectorAddress){STANDARD_DIRECTORY, 0, COLOR_TABLE_SECTOR},
                         sector) == SECTOR_OK &&
        is_color_table(sector)) {
        return COLOR_COMPUTER;
    }
    return "a Model III or Color Computer disk, by its 18 double-density sectors numbered from 1";
}
