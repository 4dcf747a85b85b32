// Hard disks, which are too large to be saved whole after each write.
#include "assist/dos.h"
#include "bridge/bridge.h"
#include "media/platters.h"

// Replies with the size of the image, and where in it each piece starts that the page has yet to
// take. The header counts as one.
EXPORTED void web_new_pieces(int bay) {
    const Platters *platters = disk_in(bay)->platters;
    reply("{\"size\":%u,\"offsets\":[0", HARD_HEADER_SIZE + (unsigned)platters->table.size);
    for (int piece = 0; piece < PIECES; piece++) {
        if (platters_is_new(platters, piece)) {
            reply(",%d", HARD_HEADER_SIZE + piece * PIECE_SIZE);
        }
    }
    reply("]}");
}

// The last piece may reach beyond the image.
EXPORTED void web_take_piece(int bay, int offset) {
    uint8_t bytes[PIECE_SIZE];
    if (offset == 0) {
        hdv_header(disk_in(bay), bytes);
    } else {
        platters_take(disk_in(bay)->platters, offset / PIECE_SIZE, bytes);
    }
    reply_bytes(bytes, offset == 0 ? HARD_HEADER_SIZE : PIECE_SIZE);
}

// What Granule DOS will make of the disk.
EXPORTED void web_hard_disk_state(int bay) {
    GranuleDirectory directory;
    reply(granule_disk_list(disk_in(bay), &directory, NULL) ? "formatted"
          : platters_are_blank(disk_in(bay)->platters)      ? "blank"
                                                            : "foreign");
}

// Whether drive 0 holds a Granule DOS that finds hard disks.
EXPORTED int web_has_hard_driver(void) {
    return dos_is_own(front.machine) && dos_has_file(front.machine, "HARD/CMD");
}
