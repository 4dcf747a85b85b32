// A file makes the machine the model that it is for.
#include <stdlib.h>

#include "support/media.h"
#include "support/model3.h"
#include "support/states.h"

// CALL 3036H, to write the time on the screen; JR $.
#define CLOCK_PROGRAM "\1\12\0\x70\x21\x40\x3F\xCD\x36\x30\x18\xFE\2\2\0\x70"

static GranuleMessage message;

static bool open_bytes(Granule *m, const char *name, const uint8_t *bytes, size_t size) {
    GranuleOpened opened;
    const bool ok = granule_open(m, name, bytes, size, &opened, &message);
    granule_disk_free(opened.ejected);
    granule_tape_free(opened.ejected_tape);
    return ok;
}

static bool open_media(Granule *m, const char *name) {
    const GranuleBytes file = test_media(name);
    const bool ok = open_bytes(m, name, file.data, file.size);
    free(file.data);
    return ok;
}

static Granule *usual_machine(void) {
    Granule *m = guest_new(OWN_ROM, NULL);
    guest_insert(m, 0, granule_system_disk());
    return m;
}

static void assert_model(const Granule *m, GranuleModel model) {
    assert_int_equal(granule_config(m).model, model);
}

static void a_program_switches_and_the_next_switches_back(void **state) {
    (void)state;
    Granule *m = usual_machine();
    assert_true(open_bytes(m, "clock.cmd", LITERAL(CLOCK_PROGRAM)));
    assert_string_equal(message.text, "it is for the Model III, so the machine is now one");
    guest_wait(m, "00:00:0");
    assert_true(open_bytes(m, "a.bas", LITERAL("10 PRINT PEEK(293)=73;6*7\n")));
    assert_mentions(message.text, "a Model I again");
    guest_wait(m, " 0  42");
    granule_free(m);
}

static void a_program_that_asks_for_the_model_runs_on_a_model_1(void **state) {
    (void)state;
    Granule *m = usual_machine();
    assert_true(open_bytes(m, "both.cmd", LITERAL("\1\5\0\x71\x3A\x25\x01" CLOCK_PROGRAM)));
    assert_model(m, GRANULE_MODEL_1);
    granule_free(m);
}

// As tape games do, from a data disk here: it overwrites the DOS and the drivers' variables, copies
// the ROM's two tables of those, and echoes keys.
static void a_program_may_copy_the_model_3s_variables_from_its_rom(void **state) {
    static const char file[] =
        "\1\x2F\0\x70\xF3\x31\0\x70\x21\0\x40\x11\1\x40\1\0\x10\x36\xFF\xED\xB0"
        "\x21\xAA\x36\x11\0\x40\x0E\x4C\xED\xB0\x21\xF9\x36\x11\xE5\x41\x0E\x40\xED\xB0"
        "\xCD\x49\0\xCD\x33\0\x18\xF8\2\2\0\x70";
    Granule *m = model3_new(guest_rom(state), NULL);
    const GranuleConfig usual = granule_default_config();
    granule_configure(m, &usual);
    guest_insert(m, 0, granule_system_disk());
    guest_insert(m, 1, granule_disk_new_data(NULL, NULL));
    assert_true(granule_disk_write_file(granule_disk(m, 1), "ECHO/CMD", LITERAL(file), NULL));
    assert_true(granule_start(m, "ECHO", NULL, &message));
    assert_model(m, GRANULE_MODEL_3);
    guest_seconds(m, 5);
    guest_type(m, "ECHOED");
    guest_wait(m, "ECHOED");
    granule_free(m);
}

static void a_model_that_is_kept_stays(void **state) {
    (void)state;
    Granule *m = usual_machine();
    granule_keep_model(m, true);
    assert_true(open_bytes(m, "clock.cmd", LITERAL(CLOCK_PROGRAM)));
    assert_string_equal(message.text, "it is for the Model III, but a Model I was asked for");
    assert_model(m, GRANULE_MODEL_1);
    GranuleConfig config = granule_config(m);
    config.model = GRANULE_MODEL_3;
    granule_configure(m, &config);
    assert_true(open_bytes(m, "a.bas", LITERAL("10 PRINT PEEK(293)=73;6*7\n")));
    guest_wait(m, "-1  42");
    granule_free(m);
}

static void with_no_system_disk_a_model_3_starts_basic(void **state) {
    Granule *m = model3_new(guest_rom(state), NULL);
    guest_enter(m, "\\n\\nCLS");
    guest_assert_shows(m, "READY");
    guest_insert(m, 0, granule_system_disk());
    granule_reset(m);
    guest_wait(m, "Cass?");
    guest_enter(m, "\\n\\nPRINT 6*7");
    guest_assert_shows(m, " 42");
    granule_free(m);
}

static void a_call_to_the_missing_dos_is_explained(void **state) {
    (void)state;
    Granule *m = model3_new(OWN_ROM, NULL);
    assert_true(open_bytes(m, "read.cmd", LITERAL("\1\5\0\x70\xCD\x36\x44\2\2\0\x70")));
    guest_wait(m, "THIS PROGRAM NEEDS A DOS: IT CALLS 4436H");
    guest_assert_shows(m, "MODEL III SYSTEM DISK");
    granule_free(m);
}

static void each_model_keeps_its_own_rom(void **state) {
    (void)state;
    Granule *m = usual_machine();
    GranuleBytes rom = {0};
    media_append(&rom, LITERAL("\xF3\xAF\xC3\x00\x30"));
    media_resize(&rom, GRANULE_MODEL_3_ROM_SIZE, 0x76);
    assert_true(open_bytes(m, "three.rom", rom.data, rom.size));
    assert_model(m, GRANULE_MODEL_3);
    const GranuleBytes snapshot = state_of(m);
    const GranuleConfig usual = granule_default_config();
    granule_configure(m, &usual);
    assert_true(granule_has_own_rom(m));
    guest_wait(m, "READY");
    assert_true(open_bytes(m, "three.granule", snapshot.data, snapshot.size));
    assert_model(m, GRANULE_MODEL_3);
    assert_int_equal(granule_peek(m, 0x37FF), 0x76);
    free(snapshot.data);
    free(rom.data);
    granule_free(m);
}

static void system_disks_switch_both_ways(void **state) {
    (void)state;
    Granule *m = usual_machine();
    assert_true(open_media(m, "bdfc51-TRSDOS13.dmk"));
    guest_wait(m, "TRSDOS Ready");
    assert_true(open_media(m, "m4-trsdos621.dmk"));
    assert_mentions(message.text, "a Model 4 system disk");
    assert_non_null(granule_disk(m, 1));
    assert_true(open_media(m, "ldos531.jv1"));
    assert_model(m, GRANULE_MODEL_1);
    guest_wait(m, "Date ?");
    granule_free(m);
}

static void a_model_4_program_is_named(void **state) {
    (void)state;
    Granule *m = usual_machine();
    guest_insert(m, 1, guest_media_disk("358075-ld4-631.dsk"));
    assert_false(granule_start(m, "FORMAT:1", NULL, &message));
    assert_mentions(message.text, "a Model 4 program");
    granule_free(m);
}

static void real_programs_run_with_no_dos(void **state) {
    Granule *m = model3_new(guest_rom(state), NULL);
    const GranuleConfig usual = granule_default_config();
    granule_configure(m, &usual);
    guest_insert(m, 0, granule_system_disk());
    assert_true(open_media(m, "70bcc5-eliminat.cmd"));
    assert_int_equal(granule_has_own_rom(m), guest_rom(state) == OWN_ROM);
    guest_wait(m, "Press <ENTER> to Start");

    granule_configure(m, &usual);
    guest_insert(m, 1, guest_media_disk("e182d3-visclcm3.dsk"));
    assert_true(granule_start(m, "VC", NULL, &message));
    assert_model(m, GRANULE_MODEL_3);
    guest_enter(m, "1200{DOWN}34{DOWN}+A1+A2");
    guest_wait(m, "1234");
    const GranuleShowing showing = granule_showing(m, NULL);
    assert_int_equal(showing.kind, GRANULE_SHOWING_FILE);
    assert_string_equal(showing.name, "VC/CMD");

    assert_true(
        granule_disk_write_file(granule_disk(m, 1), "SUM/BAS", LITERAL("10 PRINT 6*7\r"), NULL));
    assert_true(granule_start(m, "SUM", NULL, &message));
    guest_wait(m, " 42");
    granule_free(m);
}

static void a_1500_baud_tape_switches_and_runs(void **state) {
    Granule *m = model3_new(guest_rom(state), NULL);
    const GranuleConfig usual = granule_default_config();
    granule_configure(m, &usual);
    granule_keep_model(m, true);
    assert_false(open_media(m, "m3-chroma.cas"));
    granule_keep_model(m, false);
    assert_true(open_media(m, "m3-chroma.cas"));
    guest_wait(m, "LOAD THE CHROMATRS COLOR DRIVER");

    const GranuleBytes slow = media_system_cas();
    assert_true(open_bytes(m, "hello.cas", slow.data, slow.size));
    assert_model(m, GRANULE_MODEL_3);
    guest_wait(m, "*? HELLO");
    guest_wait(m, "*? /");
    free(slow.data);
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_switches_and_the_next_switches_back),
        cmocka_unit_test(a_program_that_asks_for_the_model_runs_on_a_model_1),
        ON_BOTH_ROMS(a_program_may_copy_the_model_3s_variables_from_its_rom),
        cmocka_unit_test(a_model_that_is_kept_stays),
        ON_BOTH_ROMS(with_no_system_disk_a_model_3_starts_basic),
        cmocka_unit_test(a_call_to_the_missing_dos_is_explained),
        cmocka_unit_test(each_model_keeps_its_own_rom),
        cmocka_unit_test(system_disks_switch_both_ways),
        cmocka_unit_test(a_model_4_program_is_named),
        ON_BOTH_ROMS(real_programs_run_with_no_dos),
        ON_BOTH_ROMS(a_1500_baud_tape_switches_and_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
