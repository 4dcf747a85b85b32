#include "host/output.h"

#include <stdlib.h>

#include "host/host.h"
#include "host/replace.h"
#include "media/bytes.h"

bool output_bytes(const char *path, GranuleBytes bytes) {
    GranuleMessage message;
    const bool written = host_write_file(path, bytes.data, bytes.size, &message);
    free(bytes.data);
    return host_report(written, path, &message);
}

bool output_disk(const char *path, const GranuleDisk *disk, GranuleDiskFormat format) {
    GranuleImage image;
    GranuleMessage message;
    const bool encoded = granule_disk_encode(disk, format, &image, &message);
    return (!encoded || output_bytes(path, image.bytes)) && host_report(encoded, path, &message);
}

bool output_tape_as(const char *path, const GranuleTape *tape, GranuleTapeFormat format) {
    GranuleBytes file;
    GranuleMessage message;
    const bool encoded = granule_tape_encode(tape, format, &file, &message);
    return (!encoded || output_bytes(path, file)) && host_report(encoded, path, &message);
}

bool output_tape(const char *path, const GranuleTape *tape) {
    return output_tape_as(path, tape,
                          name_has_extension(path, "WAV")   ? GRANULE_TAPE_WAV
                          : name_has_extension(path, "CAS") ? GRANULE_TAPE_CAS
                                                            : granule_tape_format(tape));
}
