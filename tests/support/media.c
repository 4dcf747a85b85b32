#include "support/media.h"

#include <stdio.h>
#include <stdlib.h>

#include "media/sector.h"

void assert_mentions(const char *text, const char *part) {
    if (!strstr(text, part)) {
        fail_msg("\"%s\" does not mention \"%s\"", text, part);
    }
}

void assert_bytes_equal(GranuleBytes actual, const uint8_t *expected, size_t size) {
    assert_int_equal(actual.size, size);
    assert_memory_equal(actual.data, expected, size);
}

void media_resize(GranuleBytes *bytes, size_t size, uint8_t filler) {
    uint8_t *data = realloc(bytes->data, size + 1);
    if (!data) {
        abort();
    }
    memset(data + (size > bytes->size ? bytes->size : 0), filler,
           size > bytes->size ? size - bytes->size : 0);
    *bytes = (GranuleBytes){data, size};
}

void media_append(GranuleBytes *bytes, const void *more, size_t size) {
    media_resize(bytes, bytes->size + size, 0);
    memcpy(bytes->data + bytes->size - size, more, size);
}

GranuleBytes media_random(size_t size, uint32_t seed) {
    GranuleBytes bytes = {0};
    media_resize(&bytes, size, 0);
    seed = seed * 2654435761U | 1;
    for (size_t i = 0; i < size; i++) {
        bytes.data[i] = (uint8_t)(test_random(&seed) >> 8);
    }
    return bytes;
}

GranuleDisk *media_decode(GranuleBytes image, const char *warning) {
    GranuleMessage message;
    GranuleDisk *disk = granule_disk_decode(image.data, image.size, &message);
    if (disk && warning) {
        assert_mentions(message.text, warning);
    } else {
        assert_string_equal(message.text, "");
    }
    assert_int_equal(granule_identify("any.dsk", image.data, image.size, NULL), GRANULE_FILE_DISK);
    return disk;
}

GranuleBytes media_encode(const GranuleDisk *disk, GranuleDiskFormat format) {
    GranuleImage image;
    GranuleMessage message;
    assert_true(granule_disk_encode(disk, format, &image, &message));
    assert_string_equal(message.text, "");
    assert_int_equal(image.format, format);
    return image.bytes;
}

static void assert_same_track(const GranuleTrackMap *actual, const GranuleTrackMap *expected) {
    assert_int_equal(actual->count, expected->count);
    for (int i = 0; i < expected->count; i++) {
        const GranuleSector *a = &actual->sectors[i];
        const GranuleSector *e = &expected->sectors[i];
        const int found[] = {a->cylinder, a->side, a->number,   a->double_density,
                             a->mark,     a->size, a->crc_error};
        const int wanted[] = {e->cylinder, e->side, e->number,   e->double_density,
                              e->mark,     e->size, e->crc_error};
        assert_memory_equal(found, wanted, sizeof wanted);
        assert_memory_equal(a->data, e->data, (size_t)e->size);
    }
}

void media_assert_holds(GranuleBytes image, const GranuleDisk *disk, const char *warning) {
    static GranuleTrackMap actual;
    static GranuleTrackMap expected;
    GranuleDisk *decoded = media_decode(image, warning);
    assert_int_equal(granule_disk_cylinders(decoded), granule_disk_cylinders(disk));
    for (int track = 0; track < 2 * granule_disk_cylinders(disk); track++) {
        granule_disk_map_track(decoded, track / 2, track % 2, &actual);
        granule_disk_map_track(disk, track / 2, track % 2, &expected);
        assert_same_track(&actual, &expected);
    }
    granule_disk_free(decoded);
    free(image.data);
}

void media_assert_refused(const uint8_t *bytes, size_t size, const char *cause) {
    static const char *const names[] = {"file.dsk", "file"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        GranuleMessage message;
        assert_int_equal(granule_identify(names[i], bytes, size, &message), GRANULE_FILE_UNKNOWN);
        assert_mentions(message.text, cause);
    }
}

void media_format_track(GranuleDisk *disk, int cylinder, int side, bool mfm, int first, int count,
                        int size_code) {
    const int size = sector_size((uint8_t)size_code);
    const GranuleBytes data =
        media_random((size_t)count * (size_t)size, (uint32_t)(2 * cylinder + side));
    SectorPlan plans[TRACK_MAX_SECTORS];
    for (int i = 0; i < count; i++) {
        plans[i] = (SectorPlan){.data = data.data + i * size,
                                .size = size,
                                .mfm = mfm,
                                .number = (uint8_t)(first + i),
                                .size_code = (uint8_t)size_code,
                                .mark = MARK_DATA};
    }
    assert_true(disk_format_track(disk, cylinder, side, plans, count));
    disk->revision++;
    free(data.data);
}

GranuleDisk *media_sample_disk(void) {
    GranuleDisk *disk = granule_disk_new_data("SAMPLE", NULL);
    media_put_random(disk, "NOISE/DAT", 30000, 1);
    return disk;
}

void media_put_random(GranuleDisk *disk, const char *name, size_t size, uint32_t seed) {
    const GranuleBytes contents = media_random(size, seed);
    GranuleMessage message;
    granule_disk_write_file(disk, name, contents.data, size, &message);
    assert_string_equal(message.text, "");
    free(contents.data);
}

void media_assert_random(const GranuleDisk *disk, const char *name, size_t size, uint32_t seed) {
    const GranuleBytes expected = media_random(size, seed);
    GranuleBytes contents = {0};
    GranuleMessage message;
    granule_disk_read_file(disk, name, &contents, &message);
    assert_string_equal(message.text, "");
    assert_bytes_equal(contents, expected.data, size);
    free(contents.data);
    free(expected.data);
}

void media_fragment(GranuleDisk *disk, int count) {
    char name[GRANULE_NAME_SIZE + 8];
    for (int i = 0; i < 2 * count; i++) {
        snprintf(name, sizeof name, "PART%d", i);
        media_put_random(disk, name, 1, 1);
    }
    GranuleDirectory directory;
    assert_true(granule_disk_list(disk, &directory, NULL));
    media_put_random(disk, "FILLER", directory.free_bytes, 1);
    for (int i = 0; i < 2 * count; i += 2) {
        snprintf(name, sizeof name, "PART%d", i);
        assert_true(granule_disk_delete_file(disk, name, NULL));
    }
}

static void print_fault(void *context, const char *fault) {
    (void)context;
    print_error("%s\n", fault);
}

void media_assert_consistent(const GranuleDisk *disk) {
    assert_int_equal(granule_disk_check(disk, print_fault, NULL), 0);
}

GranuleBytes media_cas(const uint8_t *contents, size_t size) {
    GranuleBytes file = {0};
    media_resize(&file, 255, 0);
    media_append(&file, "\xA5", 1);
    media_append(&file, contents, size);
    return file;
}

GranuleBytes media_system_cas(void) {
    return media_cas(LITERAL("\x55HELLO "
                             "\x3C\x03\x00\x70\x21\x48\x49\x22"         // 7000H: ld hl,'IH'
                             "\x3C\x05\x03\x70\x22\x00\x3C\x18\xFE\xE7" // ld (3C00H),hl; jr $
                             "\x78\x00\x70"));
}

GranuleTape *media_tape(GranuleBytes file) {
    GranuleMessage message;
    GranuleTape *tape = granule_tape_decode(file.data, file.size, &message);
    assert_string_equal(message.text, "");
    return tape;
}
