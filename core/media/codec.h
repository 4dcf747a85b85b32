// What each kind of disk image provides. image.c chooses among them.
#ifndef MEDIA_CODEC_H
#define MEDIA_CODEC_H

#include "media/disk.h"

typedef struct {
    const char *name;
    // True if the file is of this kind, even if it is too damaged to use.
    bool (*matches)(const uint8_t *bytes, size_t size);
    // Fills a blank disk from a file that matches.
    bool (*decode)(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message);
    // On failure the message says what the format cannot hold.
    bool (*encode)(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message);
    // Sets the write-protect flag of an image. NULL if the format has none.
    void (*protect)(uint8_t *image, bool on);
} DiskCodec;

extern const DiskCodec JV1_CODEC, JV3_CODEC, DMK_CODEC, HFE_CODEC, IMD_CODEC, HDV_CODEC;

enum { DISK_FORMATS = GRANULE_FORMAT_HDV + 1 };

// The format of a file, if it is an image at all.
bool image_recognise(const uint8_t *bytes, size_t size, GranuleDiskFormat *format);

#endif
