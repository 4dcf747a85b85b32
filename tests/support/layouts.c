#include "support/layouts.h"

#include "media/bytes.h"
#include "media/fs/build.h"
#include "media/fs/name.h"
#include "media/fs/volume.h"
#include "support/media.h"

const DiskLayout LAYOUTS[LAYOUT_COUNT] = {
    [LAYOUT_LDOS_TWO_SIDES] = {"LDOS, two sides", 0x53, false, false, 2, 40, 0, 20, 4},
    [LAYOUT_LDOS_DOUBLE] = {"LDOS, double density", 0x51, true, false, 1, 40, 0, 20, 3},
    [LAYOUT_LDOS_LARGEST] = {"LDOS, 96 tracks", 0x53, true, false, 2, 96, 0, 48, 6},
    [LAYOUT_LDOS_BOOTABLE] = {"LDOS, FM track 0", 0x53, true, true, 1, 40, 0, 20, 3},
    [LAYOUT_DOSPLUS] = {"DOSPLUS 3.4, two sides", 0x34, true, false, 2, 40, 0, 17, 3},
    [LAYOUT_MULTIDOS] = {"MULTIDOS, FM track 0", 0x16, true, true, 1, 40, 2, 17, 2},
    [LAYOUT_NEWDOS_SINGLE] = {"NEWDOS/80, long directory", 0x82, false, false, 1, 40, 2, 17, 3},
    [LAYOUT_NEWDOS_DOUBLE_FIRST] = {"NEWDOS/80, MFM track 0", 0x82, false, true, 1, 41, 2, 17, 2},
    [LAYOUT_NEWDOS_72_LUMPS] = {"NEWDOS/80, 72 lumps", 0x82, true, false, 1, 40, 2, 31, 3},
    [LAYOUT_NEWDOS_144_LUMPS] = {"NEWDOS/80, 144 lumps", 0x82, true, true, 2, 41, 2, 17, 2},
    [LAYOUT_NEWDOS_192_LUMPS] = {"NEWDOS/80, 192 lumps", 0x82, true, true, 2, 81, 3, 140, 3},
    [LAYOUT_NEWDOS_GPL_5] = {"NEWDOS/80, GPL 5", 0x82, true, false, 2, 80, 5, 17, 5},
    [LAYOUT_NEWDOS_GPL_6] = {"NEWDOS/80, GPL 6", 0x82, true, true, 2, 81, 6, 17, 4},
    [LAYOUT_NEWDOS_GPL_8] = {"NEWDOS/80, GPL 8", 0x82, true, true, 2, 81, 8, 36, 6},
    [LAYOUT_GDOS] = {"G-DOS", 0x82, true, true, 1, 41, 3, 24, 3},
};

enum { DOSPLUS_VERSION = 0x34, HIT_EXTRA_SECTORS = 0x1F };

static int track_sectors(bool mfm) {
    return mfm ? 18 : 10;
}

static int granule_sectors(const DiskLayout *layout) {
    return layout->mfm && !layout->lump_granules ? 6 : 5;
}

int layout_granule_bytes(const DiskLayout *layout) {
    return granule_sectors(layout) * SECTOR_SIZE;
}

static int lump_granules(const DiskLayout *layout) {
    return layout->lump_granules ? layout->lump_granules : layout->sides * (layout->mfm ? 3 : 2);
}

static int first_cylinder(const DiskLayout *layout) {
    return layout->other_first && layout->lump_granules;
}

static void make_table(const DiskLayout *layout, uint8_t *table) {
    const int per_lump = lump_granules(layout);
    const int lumps = (layout->cylinders - first_cylinder(layout)) * layout->sides *
                      track_sectors(layout->mfm) / (per_lump * granule_sectors(layout));
    memset(table, 0xFF, GAT_VERSION);
    memset(table, 0xFF << per_lump, (size_t)lumps);
    if (lumps <= GAT_LOCKOUT) {
        memset(table + GAT_LOCKOUT, 0xFF << per_lump, (size_t)lumps);
    }
    table[0] |= 1;
    if (layout->other_first && !layout->lump_granules) {
        table[0] = table[GAT_LOCKOUT] = 0xFF;
    }
    for (int granule = 0; granule < layout->directory_granules; granule++) {
        table[layout->directory_lump + granule / per_lump] |= 1 << granule % per_lump;
    }
    table[GAT_VERSION] = layout->version;
    if (layout->version >= VERSION_LDOS && layout->version < VERSION_NEWDOS) {
        table[GAT_EXTRA_CYLINDERS] = (uint8_t)(layout->cylinders - STANDARD_CYLINDERS);
        table[GAT_CONFIGURATION] =
            (uint8_t)((layout->mfm ? 0x42 : 0x01) | (layout->sides - 1) << 5);
    }
    put_le16(table + GAT_PASSWORD, password_hash("PASSWORD"));
    memcpy(table + GAT_NAME, "DATA    00/00/00\r", 18);
}

static void enter(uint8_t (*directory)[SECTOR_SIZE], int slot, const char *name, int lump,
                  int granules, int sectors) {
    uint8_t *entry = directory[FIRST_ENTRY_SECTOR + slot];
    entry[ENTRY_ATTRIBUTES] = ATTRIBUTE_SYSTEM | ATTRIBUTE_IN_USE | ATTRIBUTE_INVISIBLE;
    name_parse(name, entry + ENTRY_NAME, NULL);
    put_le16(entry + ENTRY_UPDATE_PASSWORD, GRANULE_NO_PASSWORD);
    put_le16(entry + ENTRY_ACCESS_PASSWORD, GRANULE_NO_PASSWORD);
    put_le16(entry + ENTRY_SECTORS, (unsigned)sectors);
    memset(entry + ENTRY_EXTENTS, EXTENT_END, ENTRY_SIZE - ENTRY_EXTENTS);
    entry[ENTRY_EXTENTS] = (uint8_t)lump;
    entry[ENTRY_EXTENTS + 1] = (uint8_t)(granules - 1);
    directory[HIT_SECTOR][slot] = name_hash(entry + ENTRY_NAME);
}

// Sectors are counted from the first lump's first.
static void lay_track(GranuleDisk *disk, const DiskLayout *layout, int cylinder, int side,
                      uint8_t (*directory)[SECTOR_SIZE]) {
    const bool mfm = layout->mfm != (cylinder == 0 && layout->other_first);
    const int count = track_sectors(mfm);
    const int first = ((cylinder - first_cylinder(layout)) * layout->sides + side) * count;
    const int start = layout->directory_lump * lump_granules(layout) * granule_sectors(layout);
    const uint8_t boot[SECTOR_SIZE] = {
        0, 0xFE, (uint8_t)(layout->directory_lump | (layout->version == DOSPLUS_VERSION) << 7)};
    SectorPlan sectors[TRACK_MAX_SECTORS];
    for (int number = 0; number < count; number++) {
        const int index = first + number - start;
        const bool listed =
            index >= 0 && index < layout->directory_granules * granule_sectors(layout);
        const bool boots = cylinder <= first_cylinder(layout) && side == 0 && number == 0;
        const int stride = (mfm ? 3 : 2) * number;
        sectors[(stride + stride / count) % count] = (SectorPlan){
            .data = listed  ? directory[index]
                    : boots ? boot
                            : NULL,
            .size = SECTOR_SIZE,
            .mfm = mfm,
            .number = (uint8_t)number,
            .size_code = SECTOR_SIZE_CODE,
            .mark = !listed ? MARK_DATA
                    : mfm   ? MARK_DELETED
                            : MARK_DIRECTORY,
        };
    }
    assert_true(disk_format_track(disk, cylinder, side, sectors, count));
}

GranuleDisk *layout_disk(const DiskLayout *layout) {
    uint8_t directory[36][SECTOR_SIZE] = {{0}};
    const int sectors = layout->directory_granules * granule_sectors(layout);
    make_table(layout, directory[GAT_SECTOR]);
    enter(directory, SLOT_BOOT, "BOOT/SYS", 0, 1, 5);
    enter(directory, SLOT_DIRECTORY, "DIR/SYS", layout->directory_lump, layout->directory_granules,
          sectors);
    if (layout->version >= VERSION_NEWDOS) {
        directory[HIT_SECTOR][HIT_EXTRA_SECTORS] = (uint8_t)(sectors - 10);
    }
    GranuleDisk *disk = granule_disk_new();
    for (int track = 0; track < layout->cylinders * layout->sides; track++) {
        lay_track(disk, layout, track / layout->sides, track % layout->sides, directory);
    }
    return disk;
}

void layout_leave_holes(GranuleDisk *disk, int holes, int granules) {
    static const uint8_t zeros[32 * SECTOR_SIZE];
    static GranuleDirectory directory;
    Volume volume;
    assert_true(volume_open(&volume, disk, NULL));
    const size_t size = (size_t)granules * volume.geometry.sectors_per_granule * SECTOR_SIZE;
    assert_in_range(size, 1, sizeof zeros);
    for (char name[] = "A"; name[0] < 'A' + holes; name[0]++) {
        const int last = volume_granules(&volume) - granules;
        const FilePlan plan = {.first_granule = (name[0] - 'A') * last / (holes - 1)};
        assert_true(fs_place_file(disk, name, zeros, size, &plan, NULL));
    }
    assert_true(granule_disk_list(disk, &directory, NULL));
    media_put_random(disk, "FILLER", directory.free_bytes, 1);
    for (char name[] = "A"; name[0] < 'A' + holes; name[0]++) {
        assert_true(granule_disk_delete_file(disk, name, NULL));
    }
}
