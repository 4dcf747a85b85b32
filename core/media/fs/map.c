#include "granule/map.h"

#include "media/fs/name.h"
#include "media/fs/space.h"

static void describe(const Track *track, const SectorId *id, GranuleSector *sector) {
    *sector = (GranuleSector){
        .cylinder = id->cylinder,
        .side = id->side,
        .number = id->number,
        .double_density = id->mfm,
        .mark = id->data_mark,
        .size = sector_size(id->size_code),
        .crc_error = !id->id_crc_ok,
        .angle = (float)id->position / (float)track->length,
    };
    if (id->data_position >= 0) {
        sector_copy_data(track, id, sector->data, sector->size);
        sector->crc_error |= !sector_crc_ok(track, id, sector->size);
    }
}

static void mark_owner(const Volume *volume, int slot, int cylinder, int side,
                       GranuleTrackMap *map) {
    Chain chain;
    chain_follow(volume, slot, &chain);
    for (int sector = 0; sector < chain.granule_count * volume->geometry.sectors_per_granule;
         sector++) {
        const SectorAddress address = chain_address(volume, &chain, sector);
        for (int i = 0; address.cylinder == cylinder && address.side == side && i < map->count;
             i++) {
            if (map->sectors[i].number == address.number) {
                name_format(volume_entry(volume, slot) + ENTRY_NAME, map->sectors[i].owner);
            }
        }
    }
}

void granule_disk_map_track(const GranuleDisk *disk, int cylinder, int side, GranuleTrackMap *map) {
    map->count = 0;
    if (cylinder < 0 || cylinder >= DISK_CYLINDERS || side < 0 || side >= DISK_SIDES) {
        return;
    }
    const Track *track = &disk->tracks[cylinder][side];
    for (SectorId id = {.position = -1};
         map->count < GRANULE_MAP_SECTORS && track_next_id(track, &id);) {
        describe(track, &id, &map->sectors[map->count++]);
    }
    Volume volume;
    if (map->count == 0 || !volume_open(&volume, disk, NULL)) {
        return;
    }
    for (int slot = 0; slot < SLOTS; slot++) {
        if (entry_is_file(volume_entry(&volume, slot))) {
            mark_owner(&volume, slot, cylinder, side, map);
        }
    }
}
