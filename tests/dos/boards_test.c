// The DOS with the boards that owners fitted.
#include "support/dos_disks.h"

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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fast_and_slow_switch_the_kit_and_disks_still_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
