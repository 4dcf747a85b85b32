// BUILD, LIST and PRINT.
#include <string.h>

#include "support/dos_disks.h"

static const char DEMO[] = "HELLO, WORLD\nLINE TWO\n";

static void build(Granule *m, const char *command, const char *keys) {
    dos_command(m, command);
    guest_type(m, keys);
    guest_settle(m);
}

static void build_keeps_each_line(void **state) {
    Granule *m = *state;
    build(m, "build notes:1", "ONE\n\nTWO{BREAK}THREE\n{BREAK}");
    guest_assert_shows(m, "VTOS READY");
    dos_assert_text(m, 1, "NOTES", "ONE\n\nTWO\nTHREE\n");
    build(m, "BUILD EMPTY/TXT:1", "{BREAK}");
    dos_assert_text(m, 1, "EMPTY/TXT", "");
    dos_assert_consistent(m, 1);
}

// With HIGH$ this low, the text has to be written part by part.
static void build_takes_long_lines_and_more_than_memory_holds(void **state) {
    Granule *m = *state;
    enum { LINE = 256, LINES = 6, HIGH = 0x58FF };
    char text[LINE * LINES + 1] = "";
    for (size_t line = 0; line < LINES; line++) {
        memset(text + line * LINE, (int)('A' + line), LINE - 1);
        text[line * LINE + LINE - 1] = '\n';
    }
    guest_write(m, DOS_HIGH_MEMORY, (uint8_t[]){HIGH & 0xFF, HIGH >> 8}, 2);
    granule_poke(m, HIGH + 1, 0x55);
    build(m, "BUILD LONG:1", text);
    guest_type(m, "{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "LONG", text);
    assert_int_equal(granule_peek(m, HIGH + 1), 0x55);
}

static void build_prompts_for_each_key_of_a_ksm_file(void **state) {
    Granule *m = *state;
    build(m, "BUILD KEYS/KSM:1", "DIR :0\nFREE\n{BREAK}");
    guest_assert_shows(m, "A=> DIR :0\nB=> FREE\nC=>\n");
    dos_assert_text(m, 1, "KEYS/KSM", "DIR :0\nFREE\n");
    char lines[26 + 1] = "";
    memset(lines, '\n', 26);
    build(m, "BUILD ALL/KSM:1", lines);
    guest_assert_shows(m, "Z=>\n\nVTOS READY");
    dos_assert_text(m, 1, "ALL/KSM", lines);
}

static void build_reads_a_chain(void **state) {
    Granule *m = *state;
    dos_run_chain(m, "BUILD MADE:1\nFROM THE CHAIN\n//STOP\n");
    guest_type(m, "{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "MADE", "FROM THE CHAIN\n");
}

static void build_refuses(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "BUILD", "FILE SPEC REQUIRED\n");
    dos_expect(m, "BUILD *DO", "FILE SPEC REQUIRED\n");
    dos_expect(m, "BUILD DEMO", "FILE ALREADY EXISTS\n");
    dos_assert_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "BUILD NEW:2", "DEVICE NOT AVAILABLE\n");
    dos_fill_disk(m, 1, 0);
    build(m, "BUILD NEW:1", "NO ROOM\n{BREAK}");
    guest_assert_shows(m, "DISK SPACE FULL");
    dos_assert_consistent(m, 1);
    dos_write_protect(m, 1);
    dos_expect(m, "BUILD OTHER:1", "WRITE PROTECTED DISK\n");
}

static void list_prefers_the_extension_txt(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", "BARE\n");
    dos_expect(m, "LIST DEMO", "BARE\n\n");
    dos_put_text(m, 1, "DEMO/TXT", "NO LAST RETURN");
    dos_expect(m, "list  demo", "NO LAST RETURN\n");
    dos_expect(m, "LIST DEMO/", "BARE\n\n");
}

static void list_numbers_and_skips_lines(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "LIST DEMO (NUM)", "00001. HELLO, WORLD\n00002. LINE TWO\n\n");
    dos_expect(m, "LIST DEMO (LINE=2,REC=9)", "LINE TWO\n\n");
    dos_expect(m, "list demo ( num, line=2", "00002. LINE TWO\n\n");
    dos_expect(m, "LIST DEMO (LINE=0,NUM=OFF)", "HELLO, WORLD\nLINE TWO\n\n");
    dos_expect(m, "LIST DEMO (LINE=4)", "END OF FILE ENCOUNTERED\n");
}

static void text_loses_bit_7_and_nothing_else(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "ODD",
            "\xC1\tb\x8D"
            "C\r\r",
            7);
    dos_expect(m, "PRINT ODD (NUM)", "");
    assert_string_equal(dos_printed(m), "00001. A\tb\nC\n00002. \n\n");
}

static void list_shows_hex_rows(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "LIST DEMO (HEX,LINE=9)",
               "00000:00 = 48 45 4C 4C 4F 2C 20 57  4F 52 4C 44 0D 4C 49 4E\n"
               "            H  E  L  L  O  ,     W   O  R  L  D  .  L  I  N\n"
               "00000:10 = 45 20 54 57 4F 0D\n"
               "            E     T  W  O  .\n\n");
    dos_expect(m, "LIST DEMO (HEX,LRL=9,REC=1)",
               "00001:00 = 52 4C 44 0D 4C 49 4E 45  20\n"
               "            R   L  D  .  L  I  N  E\n"
               "\n"
               "00002:00 = 54 57 4F 0D\n"
               "            T  W  O  .\n\n");
    dos_expect(m, "LIST DEMO (HEX,REC=1)", "RECORD NUMBER OUT OF RANGE\n");
    dos_expect(m, "LIST DEMO (HEX,LRL=11,REC=2)", "END OF FILE ENCOUNTERED\n");
}

static void print_puts_a_hex_row_on_one_line(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "PRINT DEMO (HEX)", "");
    assert_string_equal(
        dos_printed(m),
        "00000:00 = 48 45 4C 4C 4F 2C 20 57  4F 52 4C 44 0D 4C 49 4E    HELLO, WORLD.LIN\n"
        "00000:10 = 45 20 54 57 4F 0D                                   E TWO.\n\n");
    dos_put(m, 1, "EDGES", "\x1F Z[`az{", 8);
    dos_expect(m, "PRINT EDGES (HEX,LRL=8)", "");
    assert_string_equal(
        dos_printed(m),
        "00000:00 = 1F 20 5A 5B 60 61 7A 7B                              . Z..az.\n \n\n");
}

static void hex_records_are_256_bytes_and_numbered_in_decimal(void **state) {
    Granule *m = *state;
    uint8_t bytes[11 * 256 + 1];
    memset(bytes, 'A', sizeof bytes);
    dos_put(m, 1, "DATA", bytes, sizeof bytes);
    dos_expect(m, "PRINT DATA (HEX,REC=10,LRL=256)", "");
    const char *printed = dos_printed(m);
    assert_memory_equal(printed, "00010:00 = 41", 13);
    assert_non_null(strstr(printed, "00010:F0 = 41"));
    assert_non_null(strstr(printed, "AAAA\n \n00011:00 = 41  "));
}

static void start_long_listing(Granule *m) {
    char text[4000 + 1] = "";
    for (size_t i = 0; i < sizeof text - 1; i++) {
        text[i] = "LINE\n"[i % 5];
    }
    dos_put_text(m, 1, "LONG", text);
    dos_clear_screen(m);
    guest_type(m, "LIST LONG (NUM)\n");
    guest_wait(m, "00020.");
}

static void break_stops_a_listing(void **state) {
    Granule *m = *state;
    start_long_listing(m);
    guest_type(m, "{BREAK}");
    guest_settle(m);
    guest_assert_shows(m, "VTOS READY");
    guest_assert_lacks(m, "00800.");
    guest_assert_lacks(m, "WHAT?");
}

static void shift_at_pauses_a_listing(void **state) {
    Granule *m = *state;
    start_long_listing(m);
    granule_key_down(m, 1, GRANULE_KEY_SHIFT);
    granule_key_down(m, 2, '@' + GRANULE_KEY_BARE);
    guest_seconds(m, 1);
    granule_release_keys(m);
    guest_seconds(m, 30);
    guest_assert_lacks(m, "VTOS READY");
    guest_type(m, " ");
    guest_settle(m);
    guest_assert_shows(m, "00800. LINE\n");
}

static void listing_reports_errors_on_the_screen(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "DEMO", DEMO);
    dos_expect(m, "LIST", "FILE SPEC REQUIRED\n");
    dos_expect(m, "PRINT *KI", "FILE SPEC REQUIRED\n");
    dos_expect(m, "LIST DEMO (N)", "PARAMETER ERROR\n");
    dos_expect(m, "PRINT NONE", "FILE NOT IN DIRECTORY\n");
    dos_spoil_file(m, 1, "DEMO", 0);
    dos_expect(m, "LIST DEMO", "PARITY ERROR DURING READ\n");
    dos_expect(m, "PRINT DEMO (HEX)", "PARITY ERROR DURING READ\n");
    dos_protect_file(m, 1, "DEMO", 6);
    dos_expect(m, "LIST DEMO", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
    assert_string_equal(dos_printed(m), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(build_keeps_each_line),
        DOS_TEST(build_takes_long_lines_and_more_than_memory_holds),
        DOS_TEST(build_prompts_for_each_key_of_a_ksm_file),
        DOS_TEST(build_reads_a_chain),
        DOS_TEST(build_refuses),
        DOS_TEST(list_prefers_the_extension_txt),
        DOS_TEST(list_numbers_and_skips_lines),
        DOS_TEST(text_loses_bit_7_and_nothing_else),
        DOS_TEST(list_shows_hex_rows),
        DOS_TEST(print_puts_a_hex_row_on_one_line),
        DOS_TEST(hex_records_are_256_bytes_and_numbered_in_decimal),
        DOS_TEST(break_stops_a_listing),
        DOS_TEST(shift_at_pauses_a_listing),
        DOS_TEST(listing_reports_errors_on_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
