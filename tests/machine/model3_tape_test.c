// The Model III's cassette at both rates: what either ROM records, the other reads.
#include <stdlib.h>

#include "media/tape/tape.h"
#include "support/media.h"
#include "support/model3.h"
#include "support/rom_pair.h"

static const char *const RATES[] = {"POKE 16913,0", "POKE 16913,1"};

// Records on one ROM, and returns the other in BASIC, with the tape as a file gives it back.
static Granule *hand_over(GuestRom writer, const char *rate, const char *script,
                          GranuleTapeFormat format) {
    Granule *m = guest_in_model3_basic(writer);
    guest_enter(m, rate);
    guest_enter(m, script);
    GranuleBytes file;
    GranuleMessage message;
    assert_true(granule_tape_encode(granule_tape(m), format, &file, &message));
    assert_string_equal(message.text, "");
    granule_free(m);
    m = guest_in_model3_basic(writer == OWN_ROM ? ORIGINAL_ROM : OWN_ROM);
    granule_swap_tape(m, media_tape(file));
    free(file.data);
    guest_enter(m, rate);
    return m;
}

static void a_named_program_is_found_behind_another(void **state) {
    for (int way = 0; way < 4; way++) {
        Granule *m = hand_over(guest_rom(state), RATES[way / 2],
                               "10 PRINT 111*3\\nCSAVE \"A\"\\n10 PRINT 222*3\\nCSAVE \"B\"",
                               way % 2 ? GRANULE_TAPE_WAV : GRANULE_TAPE_CAS);
        guest_enter(m, "CLOAD \"B\"\\nRUN");
        guest_assert_shows(m, " 666");
        granule_free(m);
    }
}

static void data_are_at_500_baud_whatever_the_rate(void **state) {
    for (int way = 0; way < 4; way++) {
        Granule *m = hand_over(guest_rom(state), RATES[way / 2], "PRINT#-1,\"ONE\",1/3#:PRINT#-1,2",
                               way % 2 ? GRANULE_TAPE_WAV : GRANULE_TAPE_CAS);
        assert_false(tape_is_fast(granule_tape(m)));
        guest_enter(m, "10 INPUT#-1,A$,B#:INPUT#-1,C:PRINT A$;B#;C\\nRUN");
        guest_assert_shows(m, "ONE .3333333333333333  2");
        granule_free(m);
    }
}

static void break_ends_a_wait_for_the_tape(void **state) {
    for (size_t rate = 0; rate < COUNT_OF(RATES); rate++) {
        Granule *m = guest_in_model3_basic(guest_rom(state));
        guest_enter(m, RATES[rate]);
        guest_type(m, "CLOAD\\n");
        guest_seconds(m, 2);
        assert_true(granule_deck(m).motor);
        guest_enter(m, "{BREAK}PRINT 6*7");
        guest_assert_shows(m, " 42");
        assert_false(granule_deck(m).motor);
        granule_free(m);
    }
}

static void sound_with_the_motor_on_is_not_recorded(void **state) {
    (void)state;
    // LD A,2; OUT (ECH),A; then for ever: OUT (FFH),A; XOR 3; LD B,30; DJNZ $
    static const uint8_t tone[] = {0xF3, 0x3E, 2,  0xD3, 0xEC, 0xD3, 0xFF, 0xEE,
                                   3,    0x06, 30, 0x10, 0xFE, 0x18, 0xF6};
    Granule *m = guest_in_model3_basic(OWN_ROM);
    guest_write(m, 0x8000, tone, sizeof tone);
    guest_jump(m, 0x8000, &(GuestRegisters){0});
    guest_seconds(m, 1);
    assert_true(granule_deck(m).motor);
    assert_null(granule_tape(m));
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_BOTH_ROMS(a_named_program_is_found_behind_another),
        ON_BOTH_ROMS(data_are_at_500_baud_whatever_the_rate),
        ON_BOTH_ROMS(break_ends_a_wait_for_the_tape),
        cmocka_unit_test(sound_with_the_motor_on_is_not_recorded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
