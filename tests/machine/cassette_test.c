// The deck, and tapes that load by themselves.
#include <stdlib.h>

#include "media/tape/tape.h"
#include "support/hardware.h"
#include "support/media.h"
#include "support/real_dos.h"

enum { MOTOR = 0x04, HIGH = 0x01, LOW = 0x02 };

static bool latched(Granule *m) {
    return hardware_in(m, 0xFF) & 0x80;
}

static void the_tape_moves_with_the_motor_and_a_pulse_sets_the_latch(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    GranuleTape *tape = granule_tape_new();
    tape_add_pulse(tape, 10000);
    tape_add_pulse(tape, 20000);
    granule_swap_tape(m, tape);
    granule_run(m, 50000);
    hardware_out(m, 0xFF, MOTOR);
    granule_run(m, 9900);
    assert_false(latched(m));
    assert_true(granule_is_waiting(m));
    granule_run(m, 200);
    assert_true(latched(m) && latched(m));
    hardware_out(m, 0xFF, 0);
    granule_run(m, 50000);
    assert_false(latched(m) || granule_is_waiting(m));
    assert_in_range(granule_deck(m).position, 10100, 10130);
    granule_wind_tape(m, 0);
    hardware_out(m, 0xFF, MOTOR);
    granule_run(m, 500000);
    assert_true(latched(m));
    assert_false(granule_is_waiting(m));
    assert_int_equal(granule_deck(m).position, granule_deck(m).length);
    granule_free(m);
}

static void send_levels(Granule *m, const uint8_t *levels, size_t count) {
    for (size_t i = 0; i < 100 * count; i++) {
        hardware_out(m, 0xFF, levels[i % count]);
        granule_run(m, 230);
    }
}

static void pulses_are_recorded_but_sound_is_not(void **state) {
    (void)state;
    Granule *m = hardware_new(NULL);
    send_levels(m, (uint8_t[]){MOTOR | HIGH, MOTOR | LOW}, 2);
    send_levels(m, (uint8_t[]){HIGH, LOW, 0}, 3);
    assert_null(granule_tape(m));
    send_levels(m, (uint8_t[]){MOTOR | HIGH, MOTOR | LOW, MOTOR}, 3);
    assert_true(granule_deck(m).recording && granule_is_waiting(m));
    assert_int_equal(granule_tape(m)->count, 100);
    GranuleBytes file;
    GranuleMessage message;
    assert_false(granule_tape_encode(granule_tape(m), GRANULE_TAPE_CAS, &file, &message));
    assert_mentions(message.text, "only WAV can hold it");
    granule_free(m);
}

static Granule *start_basic(GuestRom rom, GranuleTape *tape) {
    GranuleConfig config = granule_default_config();
    config.disk_controller = false;
    Granule *m = guest_new(rom, &config);
    granule_swap_tape(m, tape);
    guest_enter(m, "");
    return m;
}

// Frees the file.
static Granule *drop(GuestRom rom, GranuleBytes file) {
    Granule *m = guest_new(rom, NULL);
    guest_insert(m, 0, granule_disk_new_data(NULL, NULL));
    GranuleOpened opened;
    GranuleMessage message;
    assert_true(granule_open(m, "tape", file.data, file.size, &opened, &message));
    assert_string_equal(message.text, "");
    free(file.data);
    return m;
}

static void a_saved_program_loads_on_either_rom_as_cas_and_wav(void **state) {
    Granule *m = start_basic(guest_rom(state), NULL);
    guest_enter(m, "10 PRINT \"SUM\";2+3\nCSAVE \"S\"\nCLOAD?");
    guest_assert_lacks(m, "BAD");
    for (int way = 0; way < 4; way++) {
        GranuleBytes file;
        assert_true(granule_tape_encode(granule_tape(m), way % 2, &file, NULL));
        const GuestRom rom = way < 2 ? OWN_ROM : ORIGINAL_ROM;
        Granule *other = start_basic(rom, media_tape(file));
        guest_enter(other, "CLOAD \"S\"\nRUN");
        guest_assert_shows(other, "SUM 5");
        granule_free(other);
        other = drop(rom, file);
        guest_wait(other, "SUM 5");
        granule_free(other);
    }
    granule_free(m);
}

static void data_is_read_back_from_its_first_record(void **state) {
    const GranuleBytes earlier = media_system_cas();
    Granule *m = start_basic(guest_rom(state), media_tape(earlier));
    guest_enter(m, "10 FOR I=1 TO 3:PRINT#-1,I*7,\"A\":NEXT\n"
                   "20 FOR I=1 TO 3:INPUT#-1,N,A$:PRINT N;A$;:NEXT\nRUN");
    guest_assert_shows(m, " 7 A 14 A 21 A");
    granule_wind_tape(m, 0);
    guest_type(m, "SYSTEM\nHELLO\n/\n");
    guest_wait(m, "HI");
    free(earlier.data);
    granule_free(m);
}

static void a_dropped_system_tape_starts_in_fast_forward(void **state) {
    Granule *m = drop(guest_rom(state), media_system_cas());
    assert_in_range(granule_fast_forward(m, (uint64_t)60 * GRANULE_CLOCK_HZ) / GRANULE_CLOCK_HZ, 5,
                    9);
    guest_seconds(m, 0.1);
    assert_memory_equal(guest_screen(m), "HI", 2);
    granule_free(m);
}

// The loader takes over through the exit at 41E2H, and reads two more bytes with its own timing.
static void a_custom_loader_reads_the_pulses_itself(void **state) {
    static const char loader[] = "\x3E\x04\xD3\xFF"     // next: ld a,motor; out (FFH),a
                                 "\xDB\xFF\x17\x30\xFB" // in a,(FFH); rla; jr nc,$-3
                                 "\x06\x40\x10\xFE"     // wait 0.5 ms
                                 "\x3E\x04\xD3\xFF"     // clear the latch
                                 "\x06\x70\x10\xFE"     // wait 0.8 ms
                                 "\xDB\xFF\x17\xED\x6A" // in a,(FFH); rla; adc hl,hl
                                 "\x22\x00\x3C"         // ld (3C00H),hl
                                 "\x18\xE1";            // jr next
    uint8_t checksum = 0x70;
    for (size_t i = 0; i < sizeof loader - 1; i++) {
        checksum += (uint8_t)loader[i];
    }
    GranuleBytes cas = media_cas(LITERAL("\x55LOADER\x3C\x1F\x00\x70"));
    media_append(&cas, LITERAL(loader));
    media_append(&cas, &checksum, 1);
    media_append(&cas, LITERAL("\x3C\x03\xE2\x41\xC3\x00\x70\x56\x78\0\0"));
    media_resize(&cas, cas.size + 40, 0);
    media_append(&cas, LITERAL("KO"));
    Granule *m = drop(guest_rom(state), cas);
    guest_seconds(m, 15);
    assert_memory_equal(guest_screen(m), "OK", 2);
    guest_assert_lacks(m, "/");
    granule_free(m);
}

static void a_damaged_tape_is_refused_and_changes_nothing(void **state) {
    (void)state;
    Granule *m = guest_new(OWN_ROM, NULL);
    const GranuleBytes cas = media_system_cas();
    GranuleOpened opened;
    GranuleMessage message;
    assert_false(granule_open(m, "tape", cas.data, cas.size - 5, &opened, &message));
    assert_mentions(message.text, "block 2");
    assert_null(granule_tape(m));
    assert_false(granule_is_waiting(m));
    free(cas.data);
    granule_free(m);
}

static void real_tapes_load_and_start(void **state) {
    static const char *const tapes[][2] = {
        {"spores.cas", "By Dave Shadoff"},
        {"sstrek.cas", "YOUR ORDERS ARE AS FOLLOWS"},
        {"talker2-44k.wav", "? _\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"},
        {"huby1.wav", "*? /"},
    };
    for (size_t i = 0; i < COUNT_OF(tapes); i++) {
        Granule *m = drop(guest_rom(state), test_media(tapes[i][0]));
        guest_wait(m, tapes[i][1]);
        guest_assert_lacks(m, "ERROR");
        granule_free(m);
    }
}

static void android_nim_sounds_its_test_signal_and_leaves_the_tape_alone(void **state) {
    Granule *m = drop(guest_rom(state), test_media("androidnim.cas"));
    guest_wait(m, "PRESS \"SPACE BAR\" TO CONTINUE");
    granule_audio_start(m, 8000);
    guest_seconds(m, 1);
    int16_t samples[8000];
    int loud = 0;
    for (size_t i = granule_audio_read(m, samples, COUNT_OF(samples)); i > 0; i--) {
        loud += abs(samples[i - 1]) > 1000;
    }
    assert_true(loud > 1000);
    assert_false(granule_is_waiting(m));
    assert_int_equal(granule_tape_revision(granule_tape(m)), 0);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tape_moves_with_the_motor_and_a_pulse_sets_the_latch),
        cmocka_unit_test(pulses_are_recorded_but_sound_is_not),
        ON_BOTH_ROMS(a_saved_program_loads_on_either_rom_as_cas_and_wav),
        ON_BOTH_ROMS(data_is_read_back_from_its_first_record),
        ON_BOTH_ROMS(a_dropped_system_tape_starts_in_fast_forward),
        ON_BOTH_ROMS(a_custom_loader_reads_the_pulses_itself),
        cmocka_unit_test(a_damaged_tape_is_refused_and_changes_nothing),
        ON_BOTH_ROMS(real_tapes_load_and_start),
        ON_BOTH_ROMS(android_nim_sounds_its_test_signal_and_leaves_the_tape_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
