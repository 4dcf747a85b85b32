// Floppy and hard disks, and the image files that hold them.
#ifndef GRANULE_DISK_H
#define GRANULE_DISK_H

#include "granule/common.h"

typedef enum {
    GRANULE_FORMAT_JV1,
    GRANULE_FORMAT_JV3,
    GRANULE_FORMAT_DMK,
    GRANULE_FORMAT_HFE,
    GRANULE_FORMAT_IMD,
    GRANULE_FORMAT_HDV, // a hard disk's only format, which holds no floppy
} GranuleDiskFormat;

typedef struct {
    GranuleBytes bytes;
    GranuleDiskFormat format;
} GranuleImage;

// An unformatted disk, whose format is DMK. NULL if memory runs out.
GranuleDisk *granule_disk_new(void);
// An unformatted hard disk, of 32 sectors a track. Its image is a header until it is written to.
GranuleDisk *granule_hard_disk_new(int cylinders, int heads, GranuleMessage *message);
bool granule_disk_is_hard(const GranuleDisk *disk);
// Recognises an image by its content. A damaged but usable one opens with a warning.
GranuleDisk *granule_disk_decode(const uint8_t *bytes, size_t size, GranuleMessage *message);
GranuleDisk *granule_disk_clone(const GranuleDisk *disk);
void granule_disk_free(GranuleDisk *disk);

// Makes an image in `format`. An untouched disk in its own format comes back byte for byte. If
// the format cannot hold the disk, the image is DMK instead and a warning says why.
bool granule_disk_encode(const GranuleDisk *disk, GranuleDiskFormat format, GranuleImage *image,
                         GranuleMessage *message);

// "JV1" and so on.
const char *granule_format_name(GranuleDiskFormat format);
// The format that the disk was decoded from.
GranuleDiskFormat granule_disk_format(const GranuleDisk *disk);
// 0 while the disk is untouched; grows with every write.
uint32_t granule_disk_revision(const GranuleDisk *disk);
bool granule_disk_protected(const GranuleDisk *disk);
void granule_disk_protect(GranuleDisk *disk, bool on);

#endif
