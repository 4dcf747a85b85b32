// Real programs under Granule DOS, and its disks under real DOSes.
#include <stdio.h>
#include <stdlib.h>

#include "granule/files.h"
#include "support/dos_calls.h"
#include "support/real_dos.h"

enum { HOLES = 7, LONG_SIZE = HOLES * 1280 - 99, SHORT_SIZE = 700 };

static const char trsdos[] = "trsdos23-talker80.dmk";

static void the_eight_games_start(void **state) {
    static const char *const games[] = {"ARMORED",  "DEFENDER", "ELIMINAT", "TANKZONE",
                                        "DONKKONG", "REARGARD", "SEADRAG",  "ZAXXON"};
    const GuestRom rom = guest_rom(state);
    for (size_t i = 0; i < COUNT_OF(games); i++) {
        GranuleDisk *disk = guest_media_disk(i < 4 ? "aigames1.jv1" : "aigames2.jv1");
        Granule *m = dos_boot_disk(rom, dos_system_disk());
        guest_insert(m, 1, disk);
        guest_type(m, games[i]);
        guest_type(m, "\n");
        guest_wait(m, "Wayne Westmoreland & Terry Gilman");
        granule_free(m);
    }
}

static void trsdos_disk_basic_works_with_files(void **state) {
    const GuestRom rom = guest_rom(state);
    GranuleDisk *disk = guest_media_disk(trsdos);
    Granule *m = dos_boot_disk(rom, dos_system_disk());
    guest_insert(m, 2, disk);
    guest_type(m, "BASIC:2\n\n\n"
                  "1 OPEN\"O\",1,\"S:1\":FOR I=1 TO 100:PRINT#1,I;\"LINE\":NEXT:CLOSE\n"
                  "2 OPEN\"I\",1,\"S\"\n"
                  "3 IF NOT EOF(1) THEN LINEINPUT#1,A$:N=N+1:GOTO 3\n"
                  "4 PRINT N;A$;LOF(1):CLOSE:OPEN\"R\",1,\"R:1\":FIELD 1,8 AS F$\n"
                  "5 FOR I=1 TO 7:LSET F$=STR$(I*I):PUT 1,I:NEXT\n"
                  "6 GET 1,3:PRINT F$;LOF(1):CLOSE:KILL\"S\":CMD\"S\"\n"
                  "SAVE\"P:1\"\nNEW\nRUN\"P\"\n");
    guest_wait(m, " 100  100 LINE 4\n 9       7\n\nVTOS READY");
    assert_true(dos_exists(m, 1, "R") && !dos_exists(m, 1, "S"));
    dos_assert_consistent(m, 1);
    granule_free(m);
}

static void an_assembler_saves_and_loads_its_text(void **state) {
    Granule *m = *state;
    guest_insert(m, 2, guest_media_disk("newdos22-40t.jv3"));
    guest_type(m, "EDTASM\nI\n XOR A\n END\n{BREAK}W D=T/SRC:1\n");
    guest_wait(m, "<C>REATE IT");
    guest_type(m, "C\n");
    guest_settle(m);
    dos_reboot(m);
    guest_type(m, "EDTASM\nL D=T/SRC\nP#:*\n");
    guest_wait(m, "00100  XOR A\n00110  END");
    dos_assert_consistent(m, 1);
}

static void write_file(Granule *m, const char *spec, size_t size) {
    assert_int_equal(dos_open(m, AT_INIT, spec, 0), 0);
    assert_int_equal(dos_write_bytes(m, dos_pattern(size), size), 0);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
}

static void assert_reads_file(Granule *m, const char *spec, size_t size) {
    const uint8_t *bytes = dos_pattern(size);
    assert_int_equal(dos_open(m, AT_OPEN, spec, 0), 0);
    for (size_t i = 0; i < size; i++) {
        assert_int_equal(dos_call(m, AT_GET, (GuestRegisters){.de = CALL_FCB}).a, bytes[i]);
    }
    assert_int_equal(dos_result(dos_call(m, AT_GET, (GuestRegisters){.de = CALL_FCB})), 28);
}

static void assert_has_extension_entry(const Granule *m, const char *name) {
    uint8_t entry[32];
    dos_entry(m, 1, name, entry);
    assert_int_equal(entry[30], 0xFE);
}

static void move_disk(Granule *from, Granule *to) {
    guest_insert(to, 1, granule_swap_disk(from, 1, NULL));
}

// Each DOS writes through its own entry points to the disk in `writer`'s drive 1; the other lists
// it, reads it, and kills the long file.
static void exchange(Granule *writer, Granule *reader) {
    write_file(writer, "SHORT/DAT:1", SHORT_SIZE);
    scatter_free_space(writer, 1, HOLES + 2);
    write_file(writer, "LONG/DAT:1", LONG_SIZE);
    assert_has_extension_entry(writer, "LONG/DAT");
    move_disk(writer, reader);
    guest_enter(reader, "DIR :1");
    guest_assert_shows(reader, "LONG/DAT");
    guest_assert_shows(reader, "SHORT/DAT");
    assert_reads_file(reader, "SHORT/DAT:1", SHORT_SIZE);
    assert_reads_file(reader, "LONG/DAT:1", LONG_SIZE);
    assert_int_equal(dos_result(dos_call(reader, AT_KILL, (GuestRegisters){.de = CALL_FCB})), 0);
    assert_false(dos_exists(reader, 1, "LONG/DAT"));
    dos_assert_consistent(reader, 1);
}

static void format_with_our_dos(Granule *m) {
    guest_insert(m, 1, granule_disk_new());
    dos_command(m, "FORMAT :1 (Q=N,ABS)");
    guest_assert_shows(m, "FORMATTING COMPLETE");
}

static Granule *trsdos_boot(void) {
    Granule *m = real_dos_start(OWN_ROM, trsdos);
    guest_wait(m, "DOS READY");
    guest_settle(m);
    return m;
}

static void ldos_reads_our_disks(void **state) {
    Granule *ldos = ldos_boot(OWN_ROM);
    format_with_our_dos(*state);
    exchange(*state, ldos);
    granule_free(ldos);
}

static void trsdos_reads_our_disks(void **state) {
    Granule *other = trsdos_boot();
    format_with_our_dos(*state);
    exchange(*state, other);
    granule_free(other);
}

static void we_read_the_disks_of_ldos(void **state) {
    Granule *ldos = ldos_boot(OWN_ROM);
    guest_insert(ldos, 1, granule_disk_new());
    guest_type(ldos, "FORMAT :1 (NAME=\"T\",CYL=35,Q=N,ABS)\n");
    guest_wait(ldos, "Formatting complete");
    guest_settle(ldos);
    exchange(ldos, *state);
    granule_free(ldos);
}

static void we_read_the_disks_of_trsdos(void **state) {
    Granule *other = trsdos_boot();
    guest_insert(other, 1, granule_disk_new());
    guest_type(other, "FORMAT\n1\nT\n01/02/81\nPASSWORD\nN\n");
    guest_wait(other, "FORMATTING COMPLETE");
    dos_reboot(other);
    exchange(other, *state);
    granule_free(other);
}

static void an_80_track_disk_is_used_to_its_end(void **state) {
    Granule *m = *state;
    Granule *ldos = ldos_boot(OWN_ROM);
    guest_insert(ldos, 1, granule_disk_new());
    guest_type(ldos, "FORMAT :1 (NAME=\"T\",CYL=80,Q=N,ABS)\n");
    guest_wait(ldos, "Formatting complete");
    guest_settle(ldos);
    move_disk(ldos, m);
    granule_free(ldos);
    assert_int_equal(dos_open(m, AT_INIT, "ALL:1", 0), 0);
    dos_assert_memory(m, 0x4710, BYTES(79, 9, 0x24, 40));
    dos_file_call(m, AT_POSN, 157 * 5 - 1);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 0);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 27);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
    dos_assert_consistent(m, 1);
    guest_insert(m, 1, dos_data_disk());
    write_file(m, "SMALL:1", SHORT_SIZE);
    dos_assert_memory(m, 0x4710, BYTES(34, 9, 0x24, 17));
}

static void the_protected_files_of_ldos_need_no_access_password(void **state) {
    Granule *m = *state;
    guest_insert(m, 1, guest_media_disk("ldos531.jv1"));
    assert_int_equal(dos_open(m, AT_OPEN, "BACKUP/CMD:1", 0), 0);
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 37);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(the_eight_games_start),
        ON_BOTH_ROMS(trsdos_disk_basic_works_with_files),
        DOS_TEST(an_assembler_saves_and_loads_its_text),
        DOS_TEST(ldos_reads_our_disks),
        DOS_TEST(trsdos_reads_our_disks),
        DOS_TEST(we_read_the_disks_of_ldos),
        DOS_TEST(we_read_the_disks_of_trsdos),
        DOS_TEST(an_80_track_disk_is_used_to_its_end),
        DOS_TEST(the_protected_files_of_ldos_need_no_access_password),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
