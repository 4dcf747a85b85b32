// The drive table, the disk driver, directory access and arithmetic.
#include <string.h>

#include "media/sector.h"
#include "support/dos_calls.h"

enum {
    RESELECT = 0x4750,
    SELECT = 0x4754,
    TSTBSY = 0x4759,
    SEEK = 0x475E,
    WRSEC = 0x4763,
    WRSYS = 0x4768,
    WRTRK = 0x476D,
    VERSEC = 0x4772,
    RDSEC = 0x4777,
    GETDCT = 0x478F,
    DCTBYT = 0x4797,
    DIRRD = 0x4B10,
    DIRWR = 0x4B1F,
    RDSSEC = 0x4B45,
    DIRCYL = 0x4B65,
    DRIVE_1 = 0x470A,
    TRACK_REGISTER = 0x37ED,
    TURN = GRANULE_CLOCK_HZ / 5,
};

static int disk_call(Granule *m, uint16_t address, int drive, int cylinder, int sector) {
    const GuestRegisters in = {.bc = (uint16_t)(0x5500 | drive),
                               .de = (uint16_t)(cylinder << 8 | sector),
                               .hl = CALL_BUFFER,
                               .iy = 0x1234};
    const GuestRegisters out = dos_call(m, address, in);
    assert_true(out.bc == in.bc && out.de == in.de && out.hl == in.hl && out.iy == in.iy);
    assert_int_equal(granule_peek(m, 0x4308), drive % 8);
    return dos_result(out);
}

static void format_track(Granule *m, int cylinder, uint8_t mark, uint8_t size_code) {
    SectorPlan sectors[10];
    const int count = size_code == 1 ? 10 : 2;
    for (int i = 0; i < count; i++) {
        sectors[i] = (SectorPlan){.size = sector_size(size_code),
                                  .number = (uint8_t)i,
                                  .size_code = size_code,
                                  .mark = mark};
    }
    assert_true(disk_format_track(granule_disk(m, 1), cylinder, 0, sectors, count));
}

static void the_table_has_four_standard_drives(void **state) {
    Granule *m = *state;
    dos_assert_memory(m, 0x4700, BYTES(0xC3, 0x00, 0x46, 0x83, 0x01));
    dos_assert_memory(m, 0x471E, BYTES(0xC3, 0x00, 0x46, 0x03, 0x08, 0, 34, 9, 0x24, 17, 0xC9));
    for (uint16_t drive = 0; drive < 10; drive++) {
        assert_int_equal(dos_call(m, GETDCT, (GuestRegisters){.bc = drive}).iy,
                         0x4700 + 10 * (drive % 8));
    }
    assert_int_equal(dos_call(m, DCTBYT, (GuestRegisters){.a = 4, .bc = 2}).a, 4);
    assert_int_equal(dos_call(m, DIRCYL, (GuestRegisters){.bc = 1, .de = 7}).de, 17 << 8 | 7);
}

static void sectors_are_written_read_and_verified(void **state) {
    Granule *m = *state;
    for (int system = 0; system <= 1; system++) {
        guest_write(m, CALL_BUFFER, dos_pattern(257) + system, 256);
        assert_int_equal(disk_call(m, system ? WRSYS : WRSEC, 9, 30, 9), 0);
        granule_poke(m, CALL_BUFFER, 0);
        assert_int_equal(disk_call(m, VERSEC, 1, 30, 9), system ? 6 : 0);
        assert_int_equal(granule_peek(m, CALL_BUFFER), 0);
        assert_int_equal(disk_call(m, RDSEC, 1, 30, 9), system ? 6 : 0);
        dos_assert_memory(m, CALL_BUFFER, dos_pattern(257) + system, 256);
    }
}

static void failures_have_their_numbers(void **state) {
    Granule *m = *state;
    assert_int_equal(disk_call(m, RDSEC, 1, 3, 10), 5);
    assert_int_equal(disk_call(m, WRSEC, 1, 3, 10), 13);
    dos_spoil_sector(m, 1, 3, 0);
    assert_int_equal(disk_call(m, VERSEC, 1, 3, 0), 4);
    format_track(m, 4, 0xF9, 1);
    assert_int_equal(disk_call(m, RDSEC, 1, 4, 0), 7);
    format_track(m, 4, 0xF8, 1);
    assert_int_equal(disk_call(m, RDSEC, 1, 4, 0), 6);
    granule_disk_protect(granule_disk(m, 1), true);
    assert_int_equal(disk_call(m, WRSEC, 1, 3, 0), 15);
    assert_int_equal(disk_call(m, RDSEC, 2, 3, 0), 8);
    for (int address = SELECT; address <= RDSEC; address += 5) {
        assert_int_equal(disk_call(m, (uint16_t)address, 4, 3, 0), 32);
    }
}

static void a_bad_sector_is_read_ten_times(void **state) {
    Granule *m = *state;
    dos_spoil_sector(m, 1, 3, 0);
    assert_int_equal(disk_call(m, RDSEC, 1, 3, 0), 4);
    const uint64_t start = granule_clock(m);
    assert_int_equal(disk_call(m, RDSEC, 1, 3, 0), 4);
    assert_int_equal((granule_clock(m) - start + TURN / 2) / TURN, 10);
}

static void a_lost_head_is_restored(void **state) {
    Granule *m = *state;
    assert_int_equal(disk_call(m, RDSEC, 1, 20, 0), 0);
    granule_poke(m, DRIVE_1 + 5, 5);
    assert_int_equal(disk_call(m, RDSEC, 1, 8, 0), 0);
}

static void a_slow_task_cannot_starve_a_transfer(void **state) {
    Granule *m = *state;
    // LD BC,1400; JP 0060H: 20 ms of every 25.
    guest_write(m, CALL_CODE, BYTES(WORD(CALL_CODE + 2), 0x01, WORD(1400), 0xC3, WORD(0x0060)));
    dos_call(m, AT_ADTSK, (GuestRegisters){.a = 8, .de = CALL_CODE});
    for (int sector = 0; sector < 10; sector++) {
        assert_int_equal(disk_call(m, WRSEC, 1, 2, sector), 0);
        assert_int_equal(disk_call(m, RDSEC, 1, 2, sector), 0);
    }
}

static void a_long_sector_does_not_overrun_the_buffer(void **state) {
    Granule *m = *state;
    format_track(m, 4, 0xFB, 3);
    granule_poke(m, CALL_BUFFER + 256, 0x77);
    assert_int_equal(disk_call(m, RDSEC, 1, 4, 0), 0);
    dos_assert_memory(m, CALL_BUFFER + 255, BYTES(0xE5, 0x77));
}

static void drives_are_selected_and_heads_moved(void **state) {
    Granule *m = *state;
    guest_seconds(m, 4);
    uint64_t start = granule_clock(m);
    disk_call(m, SELECT, 1, 0, 0);
    assert_in_range(granule_clock(m) - start, 0.9 * GRANULE_CLOCK_HZ, 1.1 * GRANULE_CLOCK_HZ);
    assert_int_equal(granule_peek(m, 0x4309), 2);
    disk_call(m, SEEK, 1, 30, 0);
    assert_true(granule_peek(m, TRACK_REGISTER) < 30);
    assert_int_equal(disk_call(m, TSTBSY, 1, 0, 0), 0);
    assert_int_equal(granule_peek(m, TRACK_REGISTER), 30);

    guest_seconds(m, 4);
    granule_poke(m, DRIVE_1 + 3, 0x07);
    start = granule_clock(m);
    dos_call(m, RESELECT, (GuestRegisters){0});
    assert_in_range(granule_clock(m) - start, 0.4 * GRANULE_CLOCK_HZ, 0.6 * GRANULE_CLOCK_HZ);
    assert_true(granule_drive_active(m, 1));

    for (int function = 0; function <= 5; function++) {
        disk_call(m, SEEK, 1, 9, 0);
        dos_call(m, DRIVE_1, (GuestRegisters){.bc = (uint16_t)(function << 8 | 1), .iy = DRIVE_1});
        disk_call(m, TSTBSY, 1, 0, 0);
        const int cylinder = function == 1 ? 9 : function == 5 ? 10 : 0;
        assert_int_equal(granule_peek(m, TRACK_REGISTER), cylinder);
        assert_int_equal(granule_peek(m, DRIVE_1 + 5), cylinder);
    }
}

static void a_track_is_formatted(void **state) {
    Granule *m = *state;
    uint8_t image[3300];
    memset(image, 0xFF, sizeof image);
    memset(image + 20, 0, 6);
    memcpy(image + 26, (const uint8_t[]){0xFE, 5, 0, 77, 1, 0xF7}, 6);
    memset(image + 43, 0, 6);
    image[49] = 0xFB;
    memset(image + 50, 0x42, 256);
    image[306] = 0xF7;
    guest_write(m, CALL_BUFFER, image, sizeof image);
    disk_call(m, SEEK, 1, 5, 0);
    assert_int_equal(disk_call(m, WRTRK, 1, 5, 0), 0);
    assert_int_equal(disk_call(m, RDSEC, 1, 5, 77), 0);
    dos_assert_memory(m, CALL_BUFFER, image + 50, 256);
    assert_int_equal(disk_call(m, RDSEC, 1, 5, 0), 5);
}

static void entries_are_read_and_written(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "NAME", "");
    uint8_t entry[32];
    const int dec = dos_entry(m, 1, "NAME", entry);
    const GuestRegisters in = {.bc = (uint16_t)(dec << 8 | 1), .de = CALL_TEXT};
    assert_int_equal(dos_result(dos_call(m, AT_FNAME, in)), 0);
    assert_string_equal(dos_read_text(m, CALL_TEXT), "NAME:1");
    const GuestRegisters out = dos_call(m, DIRRD, in);
    assert_true(dos_result(out) == 0 && out.bc == in.bc && out.de == in.de);
    assert_int_equal(out.hl, 0x4200 + (dec & 0xE0));
    granule_poke(m, out.hl + 4, 99);
    assert_int_equal(dos_result(dos_call(m, DIRWR, in)), 0);
    dos_entry(m, 1, "NAME", entry);
    assert_int_equal(entry[4], 99);

    granule_disk_protect(granule_disk(m, 1), true);
    assert_int_equal(dos_result(dos_call(m, DIRWR, in)), 15);
    assert_int_equal(dos_result(dos_call(m, DIRWR, (GuestRegisters){.bc = 0x0900})), 18);
    assert_int_equal(dos_result(dos_call(m, DIRRD, (GuestRegisters){.bc = 0x0900})), 17);
}

static void the_directory_is_found_through_the_boot_sector(void **state) {
    Granule *m = *state;
    for (uint8_t wrong = 5; wrong <= 40; wrong += 35) {
        granule_poke(m, DRIVE_1 + 9, wrong);
        const GuestRegisters in = {.bc = 1, .de = (uint16_t)(wrong << 8), .hl = CALL_BUFFER};
        const GuestRegisters out = dos_call(m, RDSSEC, in);
        assert_true(dos_result(out) == 0 && out.de == 17 << 8);
        assert_int_equal(granule_peek(m, DRIVE_1 + 9), 17);
        dos_assert_memory(m, CALL_BUFFER + 0xD0, "DATA", 4);
    }
    format_track(m, 17, 0xFB, 1);
    assert_int_equal(disk_call(m, RDSSEC, 1, 17, 0), 17);
}

static void ckdrv_tells_what_is_in_a_drive(void **state) {
    static const int flags[] = {GUEST_ZERO, GUEST_ZERO | GUEST_CARRY, GUEST_ZERO, 0, 0};
    Granule *m = *state;
    granule_disk_protect(granule_disk(m, 1), true);
    guest_insert(m, 2, granule_disk_new());
    for (size_t drive = 0; drive < COUNT_OF(flags); drive++) {
        const GuestRegisters out = dos_call(m, AT_CKDRV, (GuestRegisters){.bc = (uint16_t)drive});
        assert_int_equal(out.f & (GUEST_ZERO | GUEST_CARRY), flags[drive]);
    }
}

static void an_empty_drive_is_passed_over_at_once(void **state) {
    Granule *m = *state;
    dos_call(m, AT_CKDRV, (GuestRegisters){.bc = 1}); // fetches the overlay and starts the motors
    const uint64_t start = granule_clock(m);
    assert_int_equal(dos_result(dos_call(m, AT_CKDRV, (GuestRegisters){.bc = 2})), 8);
    assert_in_range(granule_clock(m) - start, 0, GRANULE_CLOCK_HZ / 50);
}

static void a_drive_can_have_its_own_driver(void **state) {
    Granule *m = *state;
    // Stores BC and IY, and succeeds.
    guest_write(m, CALL_CODE,
                BYTES(0xED, 0x43, WORD(CALL_TEXT), 0xFD, 0x22, WORD(CALL_TEXT + 2), 0xAF, 0xC9));
    guest_write(m, DRIVE_1 + 40, BYTES(0xC3, WORD(CALL_CODE), 0x08)); // a hard disk
    assert_int_equal(disk_call(m, WRSYS, 5, 0, 0), 0);
    dos_assert_memory(m, CALL_TEXT, BYTES(5, 14, WORD(DRIVE_1 + 40)));
    guest_seconds(m, 4);
    assert_int_equal(dos_result(dos_call(m, AT_CKDRV, (GuestRegisters){.bc = 5})), 0);
}

static void arithmetic_is_exact(void **state) {
    Granule *m = *state;
    uint32_t seed = 3;
    for (int i = 0; i < 500; i++) {
        const uint16_t word = (uint16_t)test_random(&seed);
        const uint8_t a = (uint8_t)(1 + test_random(&seed) % 255);
        const uint8_t e = (uint8_t)word;
        const GuestRegisters in = {.a = a, .bc = 0x1234, .de = e, .hl = word};
        assert_int_equal(dos_call(m, 0x4B6C, in).a, (uint8_t)(a * e));
        GuestRegisters out = dos_call(m, 0x4B7B, in);
        assert_true(out.a == e / a && (out.de & 0xFF) == e % a && out.hl == word);
        out = dos_call(m, 0x4B8F, in);
        assert_true((out.hl << 8 | out.a) == word * a && out.bc == in.bc);
        out = dos_call(m, 0x4BA9, in);
        assert_true(out.hl == word / a && out.a == word % a && out.bc == in.bc && out.de == e);
    }
}

static void numbers_are_stored_in_hex(void **state) {
    Granule *m = *state;
    const uint16_t next = dos_call(m, 0x4DE7, (GuestRegisters){.de = 0x09AF, .hl = CALL_TEXT}).hl;
    assert_int_equal(dos_call(m, 0x4DEC, (GuestRegisters){.a = 0xC5, .hl = next}).hl, next + 2);
    dos_assert_memory(m, CALL_TEXT, "09AFC5", 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(the_table_has_four_standard_drives),
        DOS_TEST(sectors_are_written_read_and_verified),
        DOS_TEST(failures_have_their_numbers),
        DOS_TEST(a_bad_sector_is_read_ten_times),
        DOS_TEST(a_lost_head_is_restored),
        DOS_TEST(a_slow_task_cannot_starve_a_transfer),
        DOS_TEST(a_long_sector_does_not_overrun_the_buffer),
        DOS_TEST(drives_are_selected_and_heads_moved),
        DOS_TEST(a_track_is_formatted),
        DOS_TEST(entries_are_read_and_written),
        DOS_TEST(the_directory_is_found_through_the_boot_sector),
        DOS_TEST(ckdrv_tells_what_is_in_a_drive),
        DOS_TEST(an_empty_drive_is_passed_over_at_once),
        DOS_TEST(a_drive_can_have_its_own_driver),
        DOS_TEST(arithmetic_is_exact),
        DOS_TEST(numbers_are_stored_in_hex),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
