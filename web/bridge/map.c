// The disk map of a drive, which must not be empty.
#include "bridge/bridge.h"

static const GranuleTrackMap *map_track(int drive, int cylinder, int side) {
    static GranuleTrackMap map;
    granule_disk_map_track(granule_disk(front.machine, drive), cylinder, side, &map);
    return &map;
}

static void reply_sector(const GranuleSector *sector) {
    reply("\"number\":%d,\"dense\":%s,\"mark\":%d,\"size\":%d,\"crcError\":%s,\"angle\":%.4f",
          sector->number, json_bool(sector->double_density), sector->mark, sector->size,
          json_bool(sector->crc_error), sector->angle);
    reply_string(",\"owner\":", sector->owner);
}

EXPORTED void web_map(int drive) {
    const GranuleDisk *disk = granule_disk(front.machine, drive);
    int cylinders = granule_disk_cylinders(disk);
    int sides = granule_disk_sides(disk);
    int count = 0;
    reply("{\"cylinders\":%d,\"sides\":%d,\"sectors\":[", cylinders, sides);
    for (int cylinder = 0; cylinder < cylinders; cylinder++) {
        for (int side = 0; side < sides; side++) {
            const GranuleTrackMap *map = map_track(drive, cylinder, side);
            for (int place = 0; place < map->count; place++) {
                reply("%s{\"cylinder\":%d,\"side\":%d,\"place\":%d,", json_comma(count++), cylinder,
                      side, place);
                reply_sector(&map->sectors[place]);
                reply("}");
            }
        }
    }
    reply("]}");
}

// `place` counts from the index hole.
EXPORTED void web_sector_dump(int drive, int cylinder, int side, int place) {
    const GranuleTrackMap *map = map_track(drive, cylinder, side);
    if (place < map->count && map->sectors[place].mark) {
        reply_dump(map->sectors[place].data, map->sectors[place].size, 0);
    }
}

EXPORTED int web_head_cylinder(int drive) {
    return granule_drive_cylinder(front.machine, drive);
}

EXPORTED int web_head_side(void) {
    return granule_drive_side(front.machine);
}
