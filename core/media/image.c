// Disk images in and out: choosing the codec, and keeping an untouched image as it was.
#include <stdlib.h>

#include "granule/limits.h"
#include "media/boot.h"
#include "media/bytes.h"
#include "media/codec.h"
#include "media/foreign.h"
#include "media/message.h"

static const DiskCodec *const CODECS[DISK_FORMATS] = {
    [GRANULE_FORMAT_JV1] = &JV1_CODEC, [GRANULE_FORMAT_JV3] = &JV3_CODEC,
    [GRANULE_FORMAT_DMK] = &DMK_CODEC, [GRANULE_FORMAT_HFE] = &HFE_CODEC,
    [GRANULE_FORMAT_IMD] = &IMD_CODEC, [GRANULE_FORMAT_HDV] = &HDV_CODEC,
};

const char *granule_format_name(GranuleDiskFormat format) {
    return CODECS[format]->name;
}

bool image_recognise(const uint8_t *bytes, size_t size, GranuleDiskFormat *format) {
    // From the format that is hardest to match by chance to the easiest.
    static const GranuleDiskFormat order[] = {GRANULE_FORMAT_HFE, GRANULE_FORMAT_IMD,
                                              GRANULE_FORMAT_DMK, GRANULE_FORMAT_JV3,
                                              GRANULE_FORMAT_JV1};
    for (size_t i = 0; i < sizeof order / sizeof *order; i++) {
        if (CODECS[order[i]]->matches(bytes, size)) {
            *format = order[i];
            return true;
        }
    }
    return false;
}

static bool decode(GranuleDisk *disk, const uint8_t *bytes, size_t size, GranuleMessage *message) {
    const char *foreign = foreign_file(bytes, size);
    if (foreign) {
        return message_set(message, "%s", foreign);
    }
    if (HDV_CODEC.matches(bytes, size)) {
        return message_within_limit(message, size, GRANULE_HARD_DISK_LIMIT, "a hard-disk image") &&
               HDV_CODEC.decode(disk, bytes, size, message);
    }
    if (!message_within_limit(message, size, GRANULE_DISK_LIMIT, "a disk image")) {
        return false;
    }
    if (!image_recognise(bytes, size, &disk->format)) {
        return message_set(message, "not a JV1, JV3, DMK, HFE or IMD disk image");
    }
    if (!CODECS[disk->format]->decode(disk, bytes, size, message)) {
        return false;
    }
    if (foreign_disk(disk)) {
        message_set(message, "%s", foreign_disk(disk));
    } else if (disk_boots_model_4(disk)) {
        message_set(
            message,
            "a Model 4 system disk: a Model I or III cannot start it, but its files can be read");
    }
    return bytes_copy(&disk->source, bytes, size, message);
}

GranuleDisk *granule_disk_decode(const uint8_t *bytes, size_t size, GranuleMessage *message) {
    message_clear(message);
    GranuleDisk *disk = granule_disk_new();
    if (!disk) {
        message_out_of_memory(message);
    } else if (!decode(disk, bytes, size, message)) {
        granule_disk_free(disk);
        return NULL;
    }
    return disk;
}

// Only a flag that the user has changed is rewritten, since formats allow odd values in it.
static bool copy_source(const GranuleDisk *disk, GranuleBytes *image, GranuleMessage *message) {
    if (!bytes_copy(image, disk->source.data, disk->source.size, message)) {
        return false;
    }
    const DiskCodec *codec = CODECS[disk->format];
    GranuleDisk *original = granule_disk_decode(image->data, image->size, NULL);
    if (codec->protect && (!original || original->write_protected != disk->write_protected)) {
        codec->protect(image->data, disk->write_protected);
    }
    granule_disk_free(original);
    return true;
}

bool granule_disk_encode(const GranuleDisk *disk, GranuleDiskFormat format, GranuleImage *image,
                         GranuleMessage *message) {
    message_clear(message);
    image->format = format;
    if (disk->platters || format == GRANULE_FORMAT_HDV) {
        image->bytes = (GranuleBytes){0};
        return format == disk->format
                   ? HDV_CODEC.encode(disk, &image->bytes, message)
                   : message_set(message, "HDV is for hard disks, and no other format is");
    }
    if (format == disk->format && disk->revision == 0 && disk->source.size > 0) {
        return copy_source(disk, &image->bytes, message);
    }
    const DiskCodec *codec = CODECS[format];
    GranuleMessage obstacle = {""};
    if (codec != &DMK_CODEC && codec->encode(disk, &image->bytes, &obstacle)) {
        return true;
    }
    image->format = GRANULE_FORMAT_DMK;
    GranuleMessage remark = {""};
    if (!DMK_CODEC.encode(disk, &image->bytes, &remark)) {
        image->bytes = (GranuleBytes){0};
        return message_set(message, "DMK cannot hold this disk: %s", remark.text);
    }
    if (format == GRANULE_FORMAT_DMK) {
        message_set(message, "%s", remark.text);
    } else {
        message_set(message, "%s cannot hold %s, so the image has to be DMK%s%s", codec->name,
                    obstacle.text, remark.text[0] ? "; " : "", remark.text);
    }
    return true;
}
