// Full, protected, missing, unformatted and damaged disks.
#include <stdio.h>

#include "support/dos_calls.h"

enum { GAT = 0, HIT = 1, ROUNDS = 30 };

static void put_file(Granule *m, size_t size) {
    dos_put(m, 1, "F/CMD", dos_pattern(size), size);
}

static void a_full_disk_keeps_what_fitted(void **state) {
    Granule *m = *state;
    scatter_free_space(m, 1, 2);
    assert_int_equal(dos_open(m, AT_INIT, "BIG:1", 0), 0);
    assert_int_equal(dos_write_bytes(m, dos_pattern(3000), 3000), 27);
    dos_assert_consistent(m, 1);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
    dos_assert_file(m, 1, "BIG", dos_pattern(3000), 2560);
    dos_assert_consistent(m, 1);
}

static void a_full_directory_takes_no_file_or_extension(void **state) {
    Granule *m = *state;
    scatter_free_space(m, 1, 6);
    assert_int_equal(dos_open(m, AT_INIT, "BIG:1", 0), 0);
    for (int i = 0; i < 48 - 8; i++) {
        char name[8];
        snprintf(name, sizeof name, "E%d", i);
        dos_put_text(m, 1, name, "");
    }
    assert_int_equal(dos_write_bytes(m, dos_pattern(6000), 6000), 30);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 0);
    dos_assert_file(m, 1, "BIG", dos_pattern(6000), 4 * 1280);
    assert_int_equal(dos_open(m, AT_INIT, "MORE:1", 0), 26);
    dos_assert_consistent(m, 1);
}

static void a_protected_disk_is_left_alone(void **state) {
    Granule *m = *state;
    put_file(m, 1280);
    GranuleDisk *disk = granule_disk(m, 1);
    granule_disk_protect(disk, true);
    const uint32_t revision = granule_disk_revision(disk);
    assert_int_equal(dos_open(m, AT_INIT, "NEW:1", 0), 15);
    assert_int_equal(dos_open(m, AT_INIT, "F/CMD", 0), 0);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 15);
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 15);
    assert_int_equal(dos_file_call(m, AT_PEOF, 0), 28);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 15);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 15);
    granule_disk_protect(granule_disk(m, 0), true);
    assert_int_equal(dos_open(m, AT_INIT, "NEW", 0), 15);
    assert_int_equal(granule_disk_revision(disk), revision);
}

static void a_disk_may_be_taken_out_at_any_time(void **state) {
    Granule *m = *state;
    put_file(m, 1000);
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD", 0), 0);
    GranuleDisk *disk = granule_swap_disk(m, 1, NULL);
    assert_int_equal(dos_file_call(m, AT_READ, 0), 8);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 8);
    dos_expect(m, "F:1", "DEVICE NOT AVAILABLE\n");
    guest_insert(m, 1, disk);
    assert_int_equal(dos_file_call(m, AT_READ, 0), 0);
}

static void an_unformatted_disk_is_passed_over(void **state) {
    Granule *m = *state;
    dos_put_text(m, 1, "F", "");
    guest_insert(m, 2, granule_swap_disk(m, 1, granule_disk_new()));
    assert_int_equal(dos_open(m, AT_OPEN, "F", 0), 0);
    assert_int_equal(dos_open(m, AT_INIT, "F:1", 0), 20);
    dos_expect(m, "NOTHING", "PROGRAM NOT FOUND\n");
}

static void a_bad_sector_is_a_parity_error(void **state) {
    Granule *m = *state;
    put_file(m, 1000);
    uint8_t entry[32];
    dos_entry(m, 1, "F/CMD", entry);
    dos_spoil_sector(m, 1, entry[22], 5 * (entry[23] >> 5));
    dos_expect(m, "F", "PARITY ERROR DURING READ\n");
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD", 0), 0);
    assert_int_equal(dos_file_call(m, AT_READ, 0), 4);
    assert_int_equal(dos_file_call(m, AT_SKIP, 0), 0);
    assert_int_equal(dos_file_call(m, AT_READ, 0), 0);
}

static void each_directory_sector_has_its_error(void **state) {
    Granule *m = *state;
    put_file(m, 1280);
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, GAT);
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD:1", 0), 0);
    assert_int_equal(dos_file_call(m, AT_READ, 0), 0);
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 20);
    dos_file_call(m, AT_PEOF, 0);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 20);
    uint8_t entry[32];
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, 2 + (dos_entry(m, 1, "F/CMD", entry) & 0x1F));
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD", 0), 17);
    dos_spoil_sector(m, 1, DIRECTORY_TRACK, HIT);
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD:1", 0), 22);
}

static void a_wild_extent_harms_nothing(void **state) {
    static const uint8_t cylinders[] = {0, DIRECTORY_TRACK, 35, 200};
    Granule *m = *state;
    uint8_t before[256];
    uint8_t after[256];
    dos_read_sector(m, 1, DIRECTORY_TRACK, GAT, before);
    for (size_t i = 0; i < COUNT_OF(cylinders); i++) {
        dos_put_text(m, 1, "F", "");
        patch_entry(m, 1, "F", 20, BYTES(WORD(9), cylinders[i], 0));
        assert_int_equal(dos_open(m, AT_OPEN, "F", 0), 0);
        assert_int_equal(dos_file_call(m, AT_READ, 0), cylinders[i] < 35 ? 0 : 5);
        assert_int_equal(dos_file_call(m, AT_POSN, 8), 0);
        assert_int_equal(dos_file_call(m, AT_READ, 0), 29);
        assert_int_equal(dos_file_call(m, AT_KILL, 0), 0);
    }
    dos_read_sector(m, 1, DIRECTORY_TRACK, GAT, after);
    assert_memory_equal(before, after, sizeof before);
    dos_assert_consistent(m, 1);
}

static void a_looped_or_broken_chain_ends(void **state) {
    Granule *m = *state;
    scatter_free_space(m, 1, 5);
    put_file(m, 5 * 1280);
    uint8_t entry[32];
    uint8_t sector[256];
    dos_entry(m, 1, "F/CMD", entry);
    const uint8_t extension = entry[31];
    dos_read_sector(m, 1, DIRECTORY_TRACK, 2 + (extension & 0x1F), sector);
    sector[(extension & 0xE0) + 22] = 0xFE;
    sector[(extension & 0xE0) + 23] = extension;
    dos_write_sector(m, 1, DIRECTORY_TRACK, 2 + (extension & 0x1F), sector);
    for (int broken = 0; broken <= 1; broken++) {
        assert_int_equal(dos_open(m, AT_OPEN, "F/CMD", 0), 0);
        assert_int_equal(dos_file_call(m, AT_POSN, 24), 0);
        assert_int_equal(dos_file_call(m, AT_READ, 0), 17);
        patch_entry(m, 1, "F/CMD", 31, BYTES(0x01));
    }
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 0);
    assert_true(dos_exists(m, 1, "DIR/SYS"));
}

static void wiped_tables_do_not_cost_the_directory(void **state) {
    static const uint8_t zeros[256];
    Granule *m = *state;
    dos_put_text(m, 1, "OLD", "");
    dos_write_sector(m, 1, DIRECTORY_TRACK, GAT, zeros);
    dos_write_sector(m, 1, DIRECTORY_TRACK, HIT, zeros);
    assert_int_equal(dos_open(m, AT_INIT, "NEW:1", 0), 0);
    assert_true(dos_exists(m, 1, "OLD"));
    assert_int_equal(dos_file_call(m, AT_POSN, 67 * 5), 29);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 27);
}

static void a_file_killed_while_open_stays_dead(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_open(m, AT_INIT, "F:1", 0), 0);
    uint8_t copy[32];
    guest_read(m, CALL_FCB, copy, sizeof copy);
    assert_int_equal(dos_file_call(m, AT_KILL, 0), 0);
    guest_write(m, CALL_FCB, copy, sizeof copy);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 24);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 24);
    dos_assert_consistent(m, 1);
}

static void scramble_directory(Granule *m, uint32_t *seed) {
    for (int number = 0; number < 6; number++) {
        uint8_t sector[256];
        dos_read_sector(m, 1, DIRECTORY_TRACK, number, sector);
        for (int i = 0; i < 12; i++) {
            const uint32_t random = test_random(seed);
            sector[random & 0xFF] = random & 0x300 ? (uint8_t)(random >> 16) : 0xFE;
        }
        dos_write_sector(m, 1, DIRECTORY_TRACK, number, sector);
    }
}

static void commands_come_back_from_a_scrambled_directory(void **state) {
    static const char *const lines[] = {"DIR :1 (A,I,S)",  "FREE",           "F:1",
                                        "COPY F/CMD G2:1", "APPEND B F/CMD", "RENAME D NEW",
                                        "KILL F/CMD",      "KILL FILLER"};
    Granule *m = *state;
    uint32_t seed = 17;
    for (int round = 0; round < ROUNDS; round++) {
        guest_insert(m, 1, dos_data_disk());
        scatter_free_space(m, 1, 12);
        put_file(m, 5 * 1280);
        scramble_directory(m, &seed);
        for (size_t i = 0; i < COUNT_OF(lines); i++) {
            dos_command(m, lines[i]);
            guest_assert_shows(m, "VTOS READY\n_");
            guest_assert_lacks(m, "GRANULE DOS");
        }
    }
    dos_assert_consistent(m, 0);
}

static void the_system_disk_can_be_put_back(void **state) {
    Granule *m = *state;
    GranuleDisk *system = granule_swap_disk(m, 0, dos_data_disk());
    dos_command(m, "DIR");
    guest_assert_shows(m, "SYSTEM ERROR 1F");
    guest_insert(m, 0, NULL);
    dos_command(m, "");
    guest_assert_shows(m, "SYSTEM ERROR 11");
    guest_insert(m, 0, system);
    dos_command(m, "");
    guest_assert_shows(m, "VTOS READY");
}

// The other disk has a longer file in the same directory slot.
static void closing_spares_a_file_of_another_disk(void **state) {
    Granule *m = *state;
    dos_put(m, 1, "BEFORE", dos_pattern(3000), 3000);
    put_file(m, 100);
    assert_int_equal(dos_open(m, AT_OPEN, "F/CMD:1", 0), 0);
    guest_insert(m, 1, dos_data_disk());
    dos_put_text(m, 1, "BEFORE", "");
    put_file(m, 5000);
    assert_int_equal(dos_file_call(m, AT_CLOSE, 0), 24);
    assert_int_equal(dos_file_call(m, AT_WRITE, 0), 38);
    dos_assert_file(m, 1, "F/CMD", dos_pattern(5000), 5000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(a_full_disk_keeps_what_fitted),
        DOS_TEST(a_full_directory_takes_no_file_or_extension),
        DOS_TEST(a_protected_disk_is_left_alone),
        DOS_TEST(a_disk_may_be_taken_out_at_any_time),
        DOS_TEST(an_unformatted_disk_is_passed_over),
        DOS_TEST(a_bad_sector_is_a_parity_error),
        DOS_TEST(each_directory_sector_has_its_error),
        DOS_TEST(a_wild_extent_harms_nothing),
        DOS_TEST(a_looped_or_broken_chain_ends),
        DOS_TEST(wiped_tables_do_not_cost_the_directory),
        DOS_TEST(a_file_killed_while_open_stays_dead),
        DOS_TEST(commands_come_back_from_a_scrambled_directory),
        DOS_TEST(the_system_disk_can_be_put_back),
        DOS_TEST(closing_spares_a_file_of_another_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
