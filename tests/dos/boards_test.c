// The DOS with the boards that owners fitted.
#include <string.h>

#include "support/dos_disks.h"
#include "support/real_dos.h"

enum { TICKS = 0x4040 };

static Granule *switch_on(unsigned boards) {
    GranuleConfig config = granule_default_config();
    config.boards = boards;
    Granule *m = guest_new(OWN_ROM, &config);
    guest_insert(m, 0, dos_system_disk());
    guest_insert(m, 1, dos_data_disk());
    return m;
}

static Granule *at_prompt(Granule *m) {
    guest_wait(m, "VTOS READY");
    guest_settle(m);
    return m;
}

// How many of the timer's ticks a loop of 1.7 million T-states takes.
static int ticks_for_loop(Granule *m) {
    enum { ROM_DELAY = 0x0060 };
    const uint8_t start = granule_peek(m, TICKS);
    dos_call(m, ROM_DELAY, (GuestRegisters){.bc = 0});
    return (uint8_t)(granule_peek(m, TICKS) - start);
}

static void fast_and_slow_switch_the_kit_and_disks_still_work(void **state) {
    (void)state;
    Granule *m = at_prompt(switch_on(GRANULE_BOARD_SPEEDUP));
    assert_in_range(ticks_for_loop(m), 38, 41);
    dos_expect(m, "SYSTEM (FAST)", "");
    assert_in_range(ticks_for_loop(m), 19, 21);
    dos_command(m, "FORMAT :1 (Q=N,ABS)");
    dos_put_pattern(m, 0, "A", 5000);
    guest_seconds(m, 5); // the motors stop
    dos_expect(m, "VERIFY", "");
    dos_expect(m, "COPY A:0 :1", "");
    dos_assert_pattern(m, 1, "A", 5000);
    dos_assert_consistent(m, 1);
    dos_expect(m, "SYSTEM (SYSGEN)", "USER CONFIGURATION BUILT\n");
    dos_reboot(m);
    assert_in_range(ticks_for_loop(m), 19, 21);
    dos_expect(m, "SYSTEM (SLOW)", "");
    assert_in_range(ticks_for_loop(m), 38, 41);
    granule_free(m);
}

static Granule *started_at(uint64_t seconds) {
    Granule *m = switch_on(GRANULE_BOARD_CLOCK);
    granule_set_time(m, seconds);
    return at_prompt(m);
}

static const uint64_t DECEMBER_20_2026 = 1797759000; // at 09:30

static void the_clock_gives_the_date_and_the_time(void **state) {
    (void)state;
    Granule *m = started_at(DECEMBER_20_2026);
    guest_assert_shows(m, "SUNDAY\n                    DECEMBER 20, 2026\n");
    assert_non_null(strstr(dos_command(m, "TIME"), "\n09:30:"));
    dos_put_text(m, 0, "A", "TEXT\n");
    dos_expect(m, "COPY A:0 :1", "");
    assert_non_null(strstr(dos_command(m, "DIR :1 (A)"), " 20+DEC+26\n"));
    granule_free(m);

    m = started_at(1835477940); // the flags that share the ports of the day and the hour are set
    guest_assert_shows(m, "TUESDAY\n                    FEBRUARY 29, 2028\n");
    assert_non_null(strstr(dos_command(m, "TIME"), "\n22:59:"));
    granule_free(m);
}

static void without_a_clock_there_is_no_date(void **state) {
    (void)state;
    Granule *m = at_prompt(switch_on(GRANULE_BOARD_ORCHESTRA));
    guest_assert_shows(m, "--NO DATE--");
    assert_non_null(strstr(dos_command(m, "TIME"), "\n00:00:"));
    granule_free(m);
}

static void other_systems_take_a_file_of_2026(void **state) {
    (void)state;
    Granule *m = started_at(DECEMBER_20_2026);
    guest_insert(m, 2, guest_media_disk("ldos531.dmk"));
    granule_disk_protect(granule_disk(m, 2), false);
    assert_true(granule_disk_delete_file(granule_disk(m, 2), "BACKUP/CMD", NULL));
    dos_put_text(m, 0, "NOTE/TXT", "FROM 2026\n");
    dos_expect(m, "COPY NOTE/TXT:0 :1", "");
    dos_expect(m, "COPY NOTE/TXT:0 :2", "");
    assert_non_null(strstr(dos_command(m, "DIR NOTE:2 (A)"), " 20+DEC+26\n"));

    Granule *ldos = guest_new(OWN_ROM, NULL);
    guest_insert(ldos, 0, granule_disk_clone(granule_disk(m, 2)));
    guest_insert(ldos, 1, granule_disk_clone(granule_disk(m, 1)));
    ldos_log_in(ldos);
    assert_non_null(strstr(dos_command(ldos, "LIST NOTE/TXT:0"), "FROM 2026"));
    assert_non_null(strstr(dos_command(ldos, "DIR NOTE/TXT:1 (A)"), "20-Dec-82"));
    granule_free(ldos);

    Granule *trsdos = real_dos_start(OWN_ROM, "trsdos23-talker80.dmk");
    guest_insert(trsdos, 1, granule_disk_clone(granule_disk(m, 1)));
    guest_wait(trsdos, "DOS READY");
    assert_non_null(strstr(dos_command(trsdos, "LIST NOTE/TXT:1"), "FROM 2026"));
    granule_free(trsdos);
    granule_free(m);
}

// What has crossed the line since the last call.
static const char *sent(Granule *m) {
    static char text[256];
    guest_seconds(m, 0.5);
    text[granule_serial_read(m, (uint8_t *)text, sizeof text - 1)] = '\0';
    return text;
}

static void send_to_guest(Granule *m, const char *text) {
    assert_int_equal(granule_serial_write(m, (const uint8_t *)text, strlen(text)), strlen(text));
}

static void the_serial_driver_sets_the_line(void **state) {
    (void)state;
    Granule *m = at_prompt(switch_on(GRANULE_BOARD_SERIAL));
    dos_expect(m, "SET *CL TO RS232", "");
    GranuleSerialLine line = granule_serial_line(m);
    assert_true(line.send_baud == 9600 && line.data_bits == 8 && line.stop_bits == 1);
    assert_true(line.parity == GRANULE_PARITY_NONE && line.dtr && line.rts && !line.breaking);
    dos_expect(m, "SET *CL RS232 (BAUD=19200,WORD=6,ODD)", "");
    line = granule_serial_line(m);
    assert_true(line.send_baud == 19200 && line.data_bits == 6);
    assert_int_equal(line.parity, GRANULE_PARITY_ODD);
    static const char *const faulty[] = {"SET *CL RS232 (BAUD=301)", "SET *CL RS232 (WORD=4)",
                                         "SET *CL RS232 (STOP=3)", "SET *CL RS232 (EVEN,ODD)"};
    for (size_t i = 0; i < COUNT_OF(faulty); i++) {
        dos_expect(m, faulty[i], "PARAMETER ERROR\n");
    }

    dos_expect(m, "SET *CL RS232 (BAUD=300,WORD=7,STOP=2,EVEN,ADDLF)", "");
    dos_command(m, "SYSTEM (SYSGEN)");
    granule_power_cycle(m);
    dos_put_text(at_prompt(m), 1, "A", "HI\n");
    dos_expect(m, "COPY A *CL", "");
    assert_string_equal(sent(m), "HI\r\n");
    line = granule_serial_line(m);
    assert_true(line.receive_baud == 300 && line.data_bits == 7 && line.stop_bits == 2);
    assert_int_equal(line.parity, GRANULE_PARITY_EVEN);

    Granule *bare = dos_boot_disk(OWN_ROM, granule_disk_clone(granule_disk(m, 0)));
    dos_expect(bare, "LINK *KI *CL", "");
    dos_expect(bare, "LINK *DO *CL", "");
    dos_expect(bare, "SET *XX RS232", "THERE IS NO RS-232 BOARD\n");
    granule_free(bare);
    granule_free(m);
}

static void the_line_takes_routes_and_links(void **state) {
    (void)state;
    Granule *m = at_prompt(switch_on(GRANULE_BOARD_SERIAL));
    dos_expect(m, "SET *CL TO RS232", "");
    dos_expect(m, "ROUTE *PR TO *CL", "");
    dos_put_text(m, 1, "A/TXT", "ON PAPER\n");
    dos_expect(m, "PRINT A", "");
    assert_string_equal(sent(m), "ON PAPER\r\r");

    guest_type(m, "COPY *CL B:1\n");
    send_to_guest(m, "FROM AFAR\r");
    guest_seconds(m, 12);
    guest_type(m, "{BREAK}");
    guest_settle(m);
    dos_assert_text(m, 1, "B", "FROM AFAR\n");

    dos_expect(m, "LINK *KI TO *CL", "");
    dos_expect(m, "LINK *DO TO *CL", "");
    sent(m);
    send_to_guest(m, "MEMORY\r");
    guest_wait(m, "HIGH = ");
    assert_non_null(strstr(sent(m), "HIGH = X'"));
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_clock_gives_the_date_and_the_time),
        cmocka_unit_test(without_a_clock_there_is_no_date),
        cmocka_unit_test(other_systems_take_a_file_of_2026),
        cmocka_unit_test(the_serial_driver_sets_the_line),
        cmocka_unit_test(the_line_takes_routes_and_links),
        cmocka_unit_test(fast_and_slow_switch_the_kit_and_disks_still_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
