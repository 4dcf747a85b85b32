// What a hard disk holds: sectors of 256 bytes, 32 to a track, in the order of their image. They
// are kept in pieces, and a piece that only repeats two bytes takes no memory.
#ifndef MEDIA_PLATTERS_H
#define MEDIA_PLATTERS_H

#include "media/sector.h"
#include "media/stream.h"

enum { HARD_CYLINDERS = 1024, HARD_HEADS = 8, HARD_TRACK_SECTORS = 32 }; // the controller's limits
enum { HARD_HEADER_SIZE = 256, PIECE_SIZE = 32 << 10 };
enum { PIECES = HARD_CYLINDERS * HARD_HEADS * HARD_TRACK_SECTORS / (PIECE_SIZE / SECTOR_SIZE) };

typedef struct {
    uint32_t revision; // the disk's, when the piece was last written
    uint8_t fill[2];   // what it repeats, if it has no bytes
    uint8_t unused[2];
} PieceStamp;

// All but the bytes, so that rewind can compare and copy it whole.
typedef struct {
    uint8_t header[HARD_HEADER_SIZE];
    uint32_t size; // of the image after its header; what lies beyond reads as zeros
    uint16_t cylinders, heads;
    PieceStamp stamps[PIECES];
} PlatterTable;

struct Platters {
    PlatterTable table;
    uint8_t *pieces[PIECES]; // or NULL

    // The host's, so rewind leaves them alone.
    uint32_t taken[PIECES]; // each piece's revision when platters_take last gave it
    bool used;              // the controller sets it with every command
};

// Makes a disk a hard one, with no geometry yet. False if memory runs out.
bool platters_add(GranuleDisk *disk);
Platters *platters_clone(const Platters *platters);
void platters_free(Platters *platters);

bool platters_have(const Platters *platters, SectorAddress address);
// These two need an address that the platters have. A write fails only if memory runs out.
void platters_read(const Platters *platters, SectorAddress address, uint8_t *data);
bool platters_write(GranuleDisk *disk, SectorAddress address, const uint8_t *data);

// `size` bytes from `offset` in the image's sectors, all within one piece.
void platters_get(const Platters *platters, size_t offset, uint8_t *bytes, size_t size);
bool platters_put(Platters *platters, size_t offset, const uint8_t *bytes, size_t size);

// Whether no piece holds more than a formatter's filling.
bool platters_are_blank(const Platters *platters);

// For a host that saves only what has changed. A piece is new if it has been written or rewound
// since it was last taken, or else since the disk was decoded or loaded from a snapshot.
bool platters_is_new(const Platters *platters, int piece);
void platters_take(Platters *platters, int piece, uint8_t bytes[PIECE_SIZE]);

// The header of the disk's image, which shows whether it is write-protected.
void hdv_header(const GranuleDisk *disk, uint8_t header[HARD_HEADER_SIZE]);

// Streams a hard drive's disk, or that it has none.
void platters_stream(Stream *s, GranuleDisk **slot);

#endif
