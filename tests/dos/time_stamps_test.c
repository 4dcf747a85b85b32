// Disks on which LDOS 5.3 keeps a time and a longer year in place of the access password.
#include "media/fs/layout.h"
#include "support/dos_disks.h"

enum { NOON = 12 << 3 };

static void put_stamped_file(Granule *m, const char *name, int year) {
    const uint8_t years = (uint8_t)(year - FIRST_YEAR);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, 0, GAT_VERSION, 0x53);
    dos_change_byte(m, 1, DOS_DIRECTORY_TRACK, 0, GAT_CONFIGURATION, CONFIGURATION_LONG_DATES | 1);
    dos_put_text(m, 1, name, "X");
    patch_entry(m, 1, name, ENTRY_MONTH, BYTES(7, (uint8_t)(14 << 3 | years % 8)));
    patch_entry(m, 1, name, ENTRY_ACCESS_PASSWORD, BYTES(NOON, years));
}

static void assert_stamp(const Granule *m, const char *name, int year) {
    uint8_t entry[ENTRY_SIZE];
    dos_entry(m, 1, name, entry);
    assert_int_equal(entry[ENTRY_ACCESS_PASSWORD], NOON);
    assert_int_equal(entry[ENTRY_LONG_YEAR], year - FIRST_YEAR);
}

static void dir_shows_the_long_year(void **state) {
    Granule *m = *state;
    put_stamped_file(m, "A", 1991);
    put_stamped_file(m, "B", 2011);
    dos_command(m, "DIR :1 (A)");
    guest_assert_shows(m, "A                   ALL  / EOF=    1 / SIZ=    1.2 K  14-JUL-91");
    guest_assert_shows(m, "B                   ALL  / EOF=    1 / SIZ=    1.2 K  14-JUL-11");
}

static void a_later_write_outranks_the_long_year(void **state) {
    Granule *m = *state;
    put_stamped_file(m, "A", 1991);
    dos_expect(m, "DATE 02/03/84", "");
    dos_expect(m, "COPY TOUR/JCL A/:1", "");
    dos_command(m, "DIR :1 (A)");
    guest_assert_shows(m, "03-FEB-84");
}

static void attrib_leaves_the_stamp(void **state) {
    Granule *m = *state;
    put_stamped_file(m, "A", 1991);
    dos_expect(m, "ATTRIB A (ACC=GUEST)", "AN LDOS 5.3 DISK HAS NO ACCESS PASSWORDS\n");
    dos_expect(m, "ATTRIB A (UPD=BOSS,ACC=)", "");
    dos_command(m, "DIR :1");
    guest_assert_lacks(m, "A P");
    dos_expect(m, "ATTRIB A.BOSS (ACC=\"\",PROT=EXEC)", "");
    dos_expect(m, "LIST A", "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE\n");
    assert_stamp(m, "A", 1991);
}

static void lock_and_unlock_leave_the_stamp(void **state) {
    Granule *m = *state;
    put_stamped_file(m, "A", 1991);
    dos_expect(m, "PROT :1 (LOCK,MPW=\"PASSWORD\")", "");
    assert_int_equal(dos_file_info(m, 1, "A").update_password, password_hash("PASSWORD"));
    assert_stamp(m, "A", 1991);
    dos_expect(m, "PROT :1 (UNLOCK,MPW=\"PASSWORD\")", "");
    assert_int_equal(dos_file_info(m, 1, "A").update_password, GRANULE_NO_PASSWORD);
    assert_stamp(m, "A", 1991);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(dir_shows_the_long_year),
        DOS_TEST(a_later_write_outranks_the_long_year),
        DOS_TEST(attrib_leaves_the_stamp),
        DOS_TEST(lock_and_unlock_leave_the_stamp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
