// CAS and WAV, clean and as they really come.
#include <math.h>
#include <stdlib.h>

#include "media/bytes.h"
#include "media/tape/tape.h"
#include "support/media.h"

enum { SYNC_AT = 255, SECOND_BLOCK_AT = SYNC_AT + 16 };

static GranuleBytes encode(const GranuleTape *tape, GranuleTapeFormat format) {
    GranuleBytes file;
    GranuleMessage message;
    assert_true(granule_tape_encode(tape, format, &file, &message));
    assert_string_equal(message.text, "");
    return file;
}

// The file must hold the same recording as `cas`, from the sync byte on. Frees the file.
static void assert_plays_as(GranuleBytes file, GranuleBytes cas) {
    assert_int_equal(granule_identify("tape", file.data, file.size, NULL), GRANULE_FILE_TAPE);
    GranuleTape *tape = media_tape(file);
    const GranuleBytes played = encode(tape, GRANULE_TAPE_CAS);
    const uint8_t *sync = memchr(played.data, TAPE_SYNC, played.size);
    assert_non_null(sync);
    assert_true((size_t)(played.data + played.size - sync) >= cas.size - SYNC_AT);
    assert_memory_equal(sync, cas.data + SYNC_AT, cas.size - SYNC_AT);
    granule_tape_free(tape);
    free(played.data);
    free(file.data);
}

static void assert_damaged(GranuleBytes file, const char *cause) {
    GranuleMessage message;
    GranuleTape *tape = granule_tape_decode(file.data, file.size, &message);
    assert_non_null(tape);
    assert_mentions(message.text, cause);
    granule_tape_free(tape);
}

static void cas_survives_a_trip_through_wav(void **state) {
    (void)state;
    for (uint32_t seed = 1; seed <= 10; seed++) {
        const GranuleBytes contents = media_random((size_t)seed * 70, seed);
        contents.data[0] = 1;
        const GranuleBytes cas = media_cas(contents.data, contents.size);
        GranuleTape *tape = media_tape(cas);
        const GranuleBytes again = encode(tape, GRANULE_TAPE_CAS);
        assert_bytes_equal(again, cas.data, cas.size);
        assert_plays_as(encode(tape, GRANULE_TAPE_WAV), cas);
        granule_tape_free(tape);
        free(again.data);
        free(cas.data);
        free(contents.data);
    }
}

static void cas_may_lack_a_leader_or_be_out_of_step(void **state) {
    (void)state;
    const GranuleBytes cas = media_system_cas();
    for (int shift = 0; shift < 8; shift++) {
        GranuleBytes file = {0};
        for (size_t i = shift ? 200 : SYNC_AT; i <= cas.size; i++) {
            const uint8_t byte =
                (uint8_t)((cas.data[i - 1] << 8 | (i < cas.size ? cas.data[i] : 0)) >> shift);
            media_append(&file, &byte, 1);
        }
        assert_plays_as(file, cas);
    }
    free(cas.data);
}

static void pulses_can_only_be_added_in_order(void **state) {
    (void)state;
    GranuleTape *tape = granule_tape_new();
    assert_true(tape_add_pulse(tape, 5000));
    assert_false(tape_add_pulse(tape, 4999) || tape_add_pulse(tape, UINT64_MAX));
    assert_int_equal(tape->count, 1);
    granule_tape_free(tape);
}

static void the_first_recording_is_described(void **state) {
    (void)state;
    const struct {
        GranuleBytes file;
        struct {
            GranuleTapeKind kind;
            const char *name;
            bool starts_itself;
        } contents;
    } cases[] = {
        {media_system_cas(), {GRANULE_TAPE_SYSTEM, "HELLO", false}},
        {media_cas(LITERAL("\x55SELF  \x3C\1\xE2\x41\xC3\xE6\x3Cits own format")),
         {GRANULE_TAPE_SYSTEM, "SELF", true}},
        {media_cas(LITERAL("\xD3\xD3\xD3\x1B\xEF\x42\x0A\0\x80\0\0\0")),
         {GRANULE_TAPE_BASIC, "?", false}},
        {media_cas(LITERAL(" 1 , 2 \r")), {GRANULE_TAPE_OTHER, "", false}},
        {media_cas(LITERAL("\x42\0\x42\4\x0A\0E.\x83")), {GRANULE_TAPE_LEVEL_1, "", false}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        GranuleMessage message;
        GranuleTape *tape = granule_tape_decode(cases[i].file.data, cases[i].file.size, &message);
        assert_int_equal(strstr(message.text, "a Level I tape") != NULL,
                         cases[i].contents.kind == GRANULE_TAPE_LEVEL_1);
        GranuleTapeContents contents;
        assert_true(granule_tape_examine(tape, &contents, NULL));
        assert_int_equal(contents.kind, cases[i].contents.kind);
        assert_string_equal(contents.name, cases[i].contents.name);
        assert_int_equal(contents.starts_itself, cases[i].contents.starts_itself);
        granule_tape_free(tape);
        free(cases[i].file.data);
    }
}

static void damage_is_named_by_block_and_cause(void **state) {
    (void)state;
    const GranuleBytes cas = media_system_cas();
    assert_damaged((GranuleBytes){cas.data, cas.size - 3},
                   "\"HELLO\" breaks off after block 2, with no entry address");
    assert_damaged((GranuleBytes){cas.data, SECOND_BLOCK_AT + 6},
                   "block 2 of \"HELLO\", for 7003H, breaks off");
    cas.data[SECOND_BLOCK_AT + 5] ^= 4;
    assert_damaged(cas, "block 2 of \"HELLO\", for 7003H, has a wrong checksum");
    cas.data[SYNC_AT] = 0xA3;
    assert_damaged(cas, "the sync byte before block 1 is A3H, not A5H");
    assert_damaged((GranuleBytes){cas.data, SYNC_AT}, "nothing follows the leader");
    free(cas.data);
    const GranuleBytes basic =
        media_cas(LITERAL("\xD3\xD3\xD3P\xEF\x42\x0A\0\x80\0\xF9\x42\x14\0\xB2\"HE"));
    assert_damaged(basic, "BASIC program \"P\" breaks off at line 20");
    free(basic.data);
}

typedef struct {
    int rate, bits, channels; // the signal is on the last channel
    double level, speed, offset, hum, hiss, wow;
} Recorder;

static void put_sample(uint8_t *sample, int bits, double value) {
    const float real = (float)value;
    const int32_t whole = (int32_t)(fmax(-1, fmin(value, 0.999)) * 2147483648.0);
    uint8_t bytes[4];
    put_le32(bytes, (uint32_t)whole ^ (bits == 8 ? 0x80000000 : 0));
    memcpy(sample, bits == 32 ? (const void *)&real : bytes + 4 - bits / 8, (size_t)bits / 8);
}

static double cycle_level(const GranuleTape *tape, size_t next, double time) {
    if (next == 0) {
        return 0;
    }
    const double rise = (double)tape->pulses[next - 1];
    const double fall = (double)tape_fall(tape, next - 1);
    return time < fall          ? sin(M_PI * (time - rise) / (fall - rise))
           : next < tape->count ? -sin(M_PI * (time - fall) / ((double)tape->pulses[next] - fall))
                                : 0;
}

// A 500-baud pulse is a cycle of a sine wave that rings on. A third of a second of noise comes
// first.
static GranuleBytes record(const GranuleTape *tape, Recorder r) {
    enum { SECONDS = 5 };
    GranuleBytes wav = {0};
    media_append(
        &wav,
        LITERAL(
            "RIFF\0\0\0\0WAVELIST\1\0\0\0?\0fmt \x10\0\0\0................data\xFF\xFF\xFF\xFF"));
    put_le16(wav.data + 30, r.bits == 32 ? 3 : 1);
    put_le16(wav.data + 32, (unsigned)r.channels);
    put_le32(wav.data + 34, (uint32_t)r.rate);
    put_le16(wav.data + 44, (unsigned)r.bits);
    size_t at = wav.size;
    media_resize(&wav, at + (size_t)(r.rate * SECONDS * r.channels * r.bits / 8), 0);
    uint32_t seed = 1;
    const bool fast = tape_is_fast(tape);
    for (int frame = 0; frame < r.rate * SECONDS; frame++) {
        const double second = (double)frame / r.rate;
        const double time = (second * r.speed + r.wow * sin(second * 12) / 12) * GRANULE_CLOCK_HZ;
        const size_t next = tape_next_pulse(tape, (uint64_t)fmax(time, 0));
        const double cycles = next ? (time - (double)tape->pulses[next - 1]) / 560 : 99;
        const double signal = r.level * (1 - r.wow * 10 * sin(second * 5)) *
                              (fast ? cycle_level(tape, next, time)
                                    : sin(cycles * 2 * M_PI) * exp(-cycles * cycles / 1.5));
        for (int channel = 1; channel <= r.channels; channel++) {
            const double noise = r.offset + r.hum * sin(second * 377) +
                                 r.hiss * (test_random(&seed) % 2001 / 1000.0 - 1);
            put_sample(wav.data + at, r.bits, noise + (channel == r.channels ? signal : 0));
            at += (size_t)r.bits / 8;
        }
    }
    return wav;
}

static const Recorder recorders[] = {
    {8000, 8, 1, 0.8, 1, 0, 0, 0, 0},
    {11025, 8, 2, -0.8, 1, 0, 0, 0.01, 0},
    {22050, 16, 1, 0.01, 1, 0.3, 0, 0, 0},
    {44100, 16, 2, 0.4, 1.12, 0, 0.3, 0.03, 0},
    {48000, 24, 1, -0.5, 0.95, 0, 0, 0.1, 0.03},
    {96000, 32, 1, 0.5, 1, 0, 0.1, 0.05, 0.02},
    {44100, 16, 1, 3, 1, 0, 0, 0.02, 0},
};

static void wav_is_read_however_it_was_recorded(void **state) {
    (void)state;
    const GranuleBytes cas = media_system_cas();
    GranuleTape *tape = media_tape((GranuleBytes){cas.data + 60, cas.size - 60});
    for (size_t i = 0; i < COUNT_OF(recorders); i++) {
        assert_plays_as(record(tape, recorders[i]), cas);
    }
    granule_tape_free(tape);
    free(cas.data);
}

// Adds what a guest would record.
static void add_recording(GranuleTape *tape, GranuleBytes cas) {
    GranuleTape *added = media_tape(cas);
    const uint64_t start = tape_length(tape);
    for (size_t i = 0; i < added->count; i++) {
        assert_true(tape_add_pulse(tape, start + added->pulses[i]));
    }
    granule_tape_free(added);
}

static void assert_has_recording(GranuleBytes wav, const char *text) {
    GranuleTape *tape = media_tape(wav);
    GranuleBytes cas;
    assert_true(granule_tape_encode(tape, GRANULE_TAPE_CAS, &cas, NULL));
    assert_true(bytes_mention(cas.data, cas.size, text));
    granule_tape_free(tape);
    free(cas.data);
}

static void a_recording_keeps_its_samples_and_chunks_when_it_is_added_to(void **state) {
    (void)state;
    enum { DATA_SIZE_AT = 50, DATA_AT = 54 };
    static const char NOTE[] = "note\4\0\0\0mine";
    const GranuleBytes cas = media_system_cas();
    const GranuleBytes second = media_cas(LITERAL("ADDED LATER\r"));
    GranuleTape *played = media_tape((GranuleBytes){cas.data + 60, cas.size - 60});
    for (size_t i = 0; i < COUNT_OF(recorders); i++) {
        GranuleBytes wav = record(played, recorders[i]);
        const size_t samples = wav.size - DATA_AT;
        put_le32(wav.data + DATA_SIZE_AT, (uint32_t)samples);
        media_append(&wav, LITERAL(NOTE));
        GranuleTape *tape = media_tape(wav);
        const GranuleBytes untouched = encode(tape, GRANULE_TAPE_WAV);
        assert_bytes_equal(untouched, wav.data, wav.size);
        add_recording(tape, second);
        const GranuleBytes longer = encode(tape, GRANULE_TAPE_WAV);
        assert_int_equal(get_le32(longer.data + 4), longer.size - 8);
        assert_memory_equal(longer.data + 8, wav.data + 8, DATA_SIZE_AT - 8);
        assert_memory_equal(longer.data + DATA_AT, wav.data + DATA_AT, samples);
        assert_string_equal(longer.data + DATA_AT + get_le32(longer.data + DATA_SIZE_AT) + 8,
                            "mine");
        assert_has_recording(longer, "ADDED LATER");
        assert_plays_as(longer, cas);
        granule_tape_free(tape);
        free(untouched.data);
        free(wav.data);
    }
    granule_tape_free(played);
    free(second.data);
    free(cas.data);
}

// A tape as a snapshot holds it.
static GranuleTape *without_samples(GranuleTape *tape) {
    free(tape->recording.file.data);
    tape->recording = (TapeRecording){0};
    return tape;
}

static void a_recording_passes_only_to_the_same_tape(void **state) {
    (void)state;
    const GranuleBytes cas = media_system_cas();
    GranuleTape *played = media_tape((GranuleBytes){cas.data + 60, cas.size - 60});
    const GranuleBytes wav = record(played, recorders[3]);
    GranuleTape *extended = media_tape(wav);
    add_recording(extended, cas);
    const GranuleBytes longer = encode(extended, GRANULE_TAPE_WAV);
    const GranuleBytes stored[] = {wav, longer};
    for (size_t i = 0; i < COUNT_OF(stored); i++) {
        GranuleTape *tape = media_tape(stored[i]);
        tape_inherit(played, tape, false);
        assert_null(played->recording.file.data);
        tape_inherit(without_samples(extended), tape, stored[i].data == longer.data);
        const GranuleBytes saved = encode(extended, GRANULE_TAPE_WAV);
        assert_bytes_equal(saved, longer.data, longer.size);
        granule_tape_free(tape);
        free(saved.data);
    }
    granule_tape_free(extended);
    granule_tape_free(played);
    free(longer.data);
    free(wav.data);
    free(cas.data);
}

// Its bits are cycles of 2400 Hz for a 1 and 1200 Hz for a 0, lowest first.
static void a_color_computer_tape_is_named(void **state) {
    (void)state;
    static const size_t starts[][2] = {{0, 128}, {0, 2}, {128, 128}, {128, 7}}; // zeros, leader
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        GranuleBytes cas = {0};
        media_resize(&cas, starts[i][0], 0);
        media_resize(&cas, starts[i][0] + starts[i][1], 0x55);
        media_append(&cas, LITERAL("\x3C\0\x0F"
                                   "A       \0\0\0\0\0\0\0\x30\x55\x55\x3C\xFF\0\xFF\x55"));
        media_assert_refused(cas.data, cas.size, "a Color Computer tape");
        GranuleTape *tape = granule_tape_new();
        for (uint64_t bit = 0, time = TAPE_SILENCE; i == 0 && bit < 8 * cas.size; bit++) {
            tape_add_pulse(tape, time);
            time += GRANULE_CLOCK_HZ / (cas.data[bit / 8] >> bit % 8 & 1 ? 2400 : 1200);
        }
        if (i == 0) {
            const GranuleBytes wav = encode(tape, GRANULE_TAPE_WAV);
            assert_damaged(wav, "a Color Computer tape");
            free(wav.data);
        }
        granule_tape_free(tape);
        free(cas.data);
    }
}

// SYSTEM program MEMRES at 1500 baud, with nine bits to a byte.
static GranuleBytes fast_cas(void) {
    static const uint8_t contents[] = "\x55MEMRES\x3C\2\0\x60\xFF\1\x60\x78\0\x60";
    GranuleBytes cas = {0};
    media_resize(&cas, 256, 0x55);
    cas.data[255] = 0x7F;
    media_resize(&cas, 256 + (sizeof contents * 9 + 7) / 8, 0);
    for (size_t bit = 0; bit < sizeof contents * 9; bit++) {
        cas.data[256 + bit / 8] |= (contents[bit / 9] >> (8 - bit % 9) & 1) << (7 - bit % 8);
    }
    return cas;
}

static void assert_is_memres(GranuleBytes file) {
    GranuleTape *tape = media_tape(file);
    GranuleTapeContents contents;
    assert_true(tape_is_fast(tape));
    assert_true(granule_tape_examine(tape, &contents, NULL));
    assert_int_equal(contents.kind, GRANULE_TAPE_SYSTEM);
    assert_string_equal(contents.name, "MEMRES");
    granule_tape_free(tape);
    free(file.data);
}

static void a_1500_baud_tape_is_read_and_written(void **state) {
    (void)state;
    const GranuleBytes cas = fast_cas();
    GranuleTape *tape = media_tape(cas);
    const GranuleBytes again = encode(tape, GRANULE_TAPE_CAS);
    assert_bytes_equal(again, cas.data, cas.size);
    assert_is_memres(again);
    assert_is_memres(encode(tape, GRANULE_TAPE_WAV));
    assert_is_memres(record(tape, (Recorder){22050, 8, 1, -0.7, 1.1, 0, 0.1, 0.02, 0}));
    assert_is_memres(record(tape, (Recorder){44100, 16, 2, 0.3, 0.92, 0.2, 0, 0.02, 0.02}));
    cas.data[256 + 13] ^= 0x10;
    assert_damaged(cas, "block 1 of \"MEMRES\", for 6000H, has a wrong checksum");

    for (int pulse = 0; pulse < 100; pulse++) {
        tape_add_pulse(tape, 9ULL * GRANULE_CLOCK_HZ + (uint64_t)pulse * TAPE_BIT);
    }
    GranuleBytes file;
    GranuleMessage message;
    assert_false(granule_tape_encode(tape, GRANULE_TAPE_CAS, &file, &message));
    assert_mentions(message.text, "both 500 and 1500 baud");
    granule_tape_free(tape);
    free(cas.data);
}

static void real_1500_baud_tapes_are_sound(void **state) {
    (void)state;
    assert_is_memres(test_media("memres.1500.cas"));
    const GranuleBytes cas = test_media("m3-chroma.cas");
    GranuleTape *tape = media_tape(cas);
    const GranuleBytes wav = encode(tape, GRANULE_TAPE_WAV);
    granule_tape_free(tape);
    tape = media_tape(wav);
    const GranuleBytes again = encode(tape, GRANULE_TAPE_CAS);
    assert_bytes_equal(again, cas.data, cas.size);
    granule_tape_free(tape);
    free(again.data);
    free(wav.data);
    free(cas.data);
}

static void a_file_that_is_no_use_is_explained(void **state) {
    (void)state;
    GranuleTape *blank = granule_tape_new();
    GranuleBytes wav = record(blank, (Recorder){22050, 16, 1, .hum = 0.2, .hiss = 0.2});
    media_assert_refused(wav.data, wav.size,
                         "no usable audio: the recording (5.0 s) has no 500- or 1500-baud leader");
    media_assert_refused(wav.data, 40, "truncated WAV");
    put_le32(wav.data + 34, 100);
    media_assert_refused(wav.data, wav.size, "rate is 100 Hz");
    put_le16(wav.data + 30, 0x55);
    media_assert_refused(wav.data, wav.size, "compressed");
    free(wav.data);
    granule_tape_free(blank);
    media_assert_refused(LITERAL("UUUUUUUUUUUUUUUUUUUU\x3C\0"), "a Color Computer tape");
    GranuleBytes cas = media_system_cas();
    media_resize(&cas, GRANULE_CAS_LIMIT + 1, 0);
    media_assert_refused(cas.data, cas.size, "the limit is 256 KB");
    free(cas.data);
}

static void a_real_recording_matches_its_cas_file(void **state) {
    (void)state;
    const GranuleBytes cas = test_media("huby1.cas");
    assert_plays_as(test_media("huby1.wav"), cas);
    free(cas.data);
}

// The CAS file was made from the recording by a tool that misread some bits.
static void a_real_recording_is_sound_where_its_cas_file_is_not(void **state) {
    (void)state;
    const GranuleBytes wav = test_media("talker2-44k.wav");
    granule_tape_free(media_tape(wav));
    free(wav.data);
    const GranuleBytes cas = test_media("talker2.cas");
    assert_damaged(cas, "may have misread bits: line 40 of \"T\"");
    free(cas.data);
}

static void the_real_damaged_files_are_explained(void **state) {
    (void)state;
    const GranuleBytes cas = test_media("busytest-bad-sync.cas");
    assert_damaged(cas, "A3H");
    free(cas.data);
    const GranuleBytes wav = test_media("busytest-empty.wav");
    media_assert_refused(wav.data, wav.size, "no usable audio");
    free(wav.data);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cas_survives_a_trip_through_wav),
        cmocka_unit_test(cas_may_lack_a_leader_or_be_out_of_step),
        cmocka_unit_test(pulses_can_only_be_added_in_order),
        cmocka_unit_test(the_first_recording_is_described),
        cmocka_unit_test(damage_is_named_by_block_and_cause),
        cmocka_unit_test(wav_is_read_however_it_was_recorded),
        cmocka_unit_test(a_recording_keeps_its_samples_and_chunks_when_it_is_added_to),
        cmocka_unit_test(a_recording_passes_only_to_the_same_tape),
        cmocka_unit_test(a_color_computer_tape_is_named),
        cmocka_unit_test(a_1500_baud_tape_is_read_and_written),
        cmocka_unit_test(real_1500_baud_tapes_are_sound),
        cmocka_unit_test(a_file_that_is_no_use_is_explained),
        cmocka_unit_test(a_real_recording_matches_its_cas_file),
        cmocka_unit_test(a_real_recording_is_sound_where_its_cas_file_is_not),
        cmocka_unit_test(the_real_damaged_files_are_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
