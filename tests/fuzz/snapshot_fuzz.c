// Snapshots: whatever loads can be run and saved. Each four bytes of input change one byte of a
// sound snapshot: they are a section, an offset in it, and the new value.
#include "fuzz/fuzz.h"
#include "media/bytes.h"
#include "media/snapshot_file.h"

enum { CHANGE_SIZE = 4, SECTION_LENGTH_AT = 6, SECTION_HEAD_SIZE = 10, MOST_SECTIONS = 64 };

// A machine in the middle of reading its boot sector, with a tape, and keys waiting to be typed.
static GranuleBytes sound_snapshot(void) {
    static const uint8_t track[2560] = {0x18, 0xFE};
    static const uint8_t cas[24] = {[16] = 0xA5, 1, 2, 3};
    static GranuleBytes snapshot;
    if (!snapshot.data) {
        Granule *m = granule_new(NULL);
        granule_swap_disk(m, 0, granule_disk_decode(track, sizeof track, NULL));
        granule_swap_tape(m, granule_tape_decode(cas, sizeof cas, NULL));
        granule_type(m, "DIR\n", NULL);
        granule_key_down(m, 1, 'A');
        while (granule_peek(m, 0x4201) != track[1]) {
            granule_run(m, 1000);
        }
        REQUIRE(granule_snapshot_save(m, &snapshot, NULL));
        granule_free(m);
    }
    return snapshot;
}

static void change(GranuleBytes snapshot, GranuleBytes sound, const uint8_t *bytes) {
    size_t starts[MOST_SECTIONS + 1] = {SNAPSHOT_HEADER_SIZE};
    size_t count = 0;
    do {
        starts[count + 1] = starts[count] + SECTION_HEAD_SIZE +
                            get_le32(sound.data + starts[count] + SECTION_LENGTH_AT);
    } while (starts[++count] < sound.size && count < MOST_SECTIONS);
    const size_t *section = &starts[bytes[0] % count];
    snapshot.data[section[0] + get_le16(bytes + 1) % (section[1] - section[0])] = bytes[3];
}

static void run_and_save(Granule *m) {
    GranuleBytes saved = {0};
    granule_audio_start(m, 44100);
    granule_run(m, GRANULE_CLOCK_HZ / 10);
    REQUIRE(granule_snapshot_save(m, &saved, NULL));
    free(saved.data);
    if (granule_tape(m) && granule_deck(m).length < GRANULE_CLOCK_HZ * 10ULL) {
        REQUIRE(granule_tape_encode(granule_tape(m), GRANULE_TAPE_WAV, &saved, NULL));
        free(saved.data);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const GranuleBytes sound = sound_snapshot();
    GranuleBytes snapshot;
    REQUIRE(bytes_copy(&snapshot, sound.data, sound.size, NULL));
    for (size_t at = 0; at + CHANGE_SIZE <= size; at += CHANGE_SIZE) {
        change(snapshot, sound, bytes + at);
    }
    snapshot_seal(&snapshot);
    GranuleMessage message;
    Granule *m = granule_new(NULL);
    if (fuzz_explained(granule_snapshot_load(m, snapshot.data, snapshot.size, &message),
                       &message)) {
        run_and_save(m);
    }
    granule_free(m);
    free(snapshot.data);
    return 0;
}
