// The trace of DOS calls and controller commands, on our DOS and on real ones.
#include <stdio.h>
#include <string.h>

#include "support/dos.h"
#include "support/real_dos.h"

static char traced[1 << 18];

static void trace_command(Granule *m, const char *line) {
    assert_true(granule_trace(m, GRANULE_TRACE_DOS | GRANULE_TRACE_FDC));
    guest_enter(m, line);
    size_t used = 0;
    for (const char *text = NULL; (text = granule_trace_line(m));) {
        used += snprintf(traced + used, sizeof traced - used, "%s\n", text);
    }
}

static void assert_traced(const char *text) {
    if (!strstr(traced, text)) {
        fputs(traced, stderr);
        fail_msg("the trace lacks %s", text);
    }
}

static void assert_traces_a_missing_file(Granule *m) {
    trace_command(m, "KILL GAME/CMD:0");
    assert_traced("@OPEN \"GAME/CMD:0\" -> 24 FILE NOT IN DIRECTORY\n");
    assert_traced("@ERROR 24 FILE NOT IN DIRECTORY\n");
    assert_traced("RST 28H 94H: SYS2 function 1\n");
    assert_traced("FDC 88H READ SECTOR drive 0 track 17 sector 1 -> 20H OK, MARK FAH\n");
}

static void our_dos_is_traced(void **state) {
    Granule *m = *state;
    assert_traces_a_missing_file(m);
    dos_put_text(m, 1, "A/TXT", "TEXT\n");
    trace_command(m, "COPY A/TXT:1 B/TXT:1");
    assert_traced("@INIT \"B/TXT:1\" -> OK\n");
    assert_traced("@READ \"A/TXT:1\" -> OK\n");
    assert_traced("@CLOSE \"B/TXT:1\" -> OK\n");
    assert_traced("WRITE SECTOR drive 1 track 17 sector 0 -> 00H OK\n");

    dos_spoil_sector(m, 1, 17, 1);
    trace_command(m, "DIR :1");
    assert_traced("track 17 sector 1 -> 28H CRC ERROR, MARK FAH\n");
}

static void ldos_is_traced(void **state) {
    Granule *m = ldos_boot(guest_rom(state));
    trace_command(m, "LIST GAME/CMD:0");
    assert_traced("@OPEN \"GAME/CMD:0\" -> 24 FILE NOT IN DIRECTORY\n");
    assert_traced("RST 28H 94H: SYS2 function 1\n");
    granule_free(m);
}

static void trsdos_is_traced(void **state) {
    Granule *m = real_dos_start(guest_rom(state), "trsdos23-talker80.dmk");
    guest_settle(m);
    assert_traces_a_missing_file(m);
    assert_null(strstr(traced, "@RDSEC")); // TRSDOS has other code at that address
    granule_free(m);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(our_dos_is_traced),
        ON_BOTH_ROMS(ldos_is_traced),
        ON_BOTH_ROMS(trsdos_is_traced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
