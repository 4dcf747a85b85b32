// Load modules, and reporting errors.
#include <string.h>

#include "support/dos_calls.h"

static GuestRegisters load(Granule *m, const uint8_t *module, size_t size) {
    dos_put(m, 1, "M/CMD", module, size);
    dos_write_text(m, CALL_FCB, "M/CMD");
    return dos_call(m, AT_LOAD, (GuestRegisters){.de = CALL_FCB});
}

static size_t add_record(uint8_t *module, uint8_t type, uint16_t address, const uint8_t *bytes,
                         size_t size) {
    memcpy(module, (const uint8_t[]){type, (uint8_t)(size + 2), WORD(address)}, 4);
    memcpy(module + 4, bytes, size);
    return size + 4;
}

static void records_of_every_length_load_from_a_scattered_file(void **state) {
    enum { START = 0x8000, TOTAL = 40 * 256 - 39 * 40 / 2 };
    Granule *m = *state;
    scatter_free_space(m, 1, 10);
    const uint8_t *bytes = dos_pattern(TOTAL);
    uint8_t module[TOTAL + 1024];
    size_t size = add_record(module, 0x1F, 0, bytes, 254);
    size += add_record(module + size, 5, 0, bytes, 4);
    for (size_t length = 256, done = 0; done < TOTAL; done += length--) {
        size += add_record(module + size, 1, (uint16_t)(START + done), bytes + done, length);
    }
    size += add_record(module + size, 2, 0xABCD, bytes, 0);
    const GuestRegisters out = load(m, module, size);
    assert_true(dos_result(out) == 0 && out.hl == 0xABCD && out.de == CALL_FCB);
    dos_assert_memory(m, START, bytes, TOTAL);
}

static void a_member_is_found_through_its_directory(void **state) {
    Granule *m = *state;
    for (uint8_t offset = 0; offset <= 2; offset += 2) {
        uint8_t module[300] = {8, 6, 7, WORD(1),      WORD(0), 0,
                               8, 6, 0, WORD(0x1234), WORD(1), offset};
        memcpy(module + 256 + offset, (const uint8_t[]){1, 3, WORD(0x8000), offset + 1, 4}, 6);
        const GuestRegisters out = load(m, module, sizeof module);
        assert_true(dos_result(out) == 0 && out.hl == 0x1234);
        assert_int_equal(granule_peek(m, 0x8000), offset + 1);
    }
}

static void bad_modules_are_refused(void **state) {
    Granule *m = *state;
    assert_int_equal(dos_result(load(m, BYTES('T', 'E', 'X', 'T'))), 0x40 | 34);
    assert_int_equal(dos_result(load(m, BYTES(8, 6, 7, 0, 0, 0, 0, 0, 10, 1, 0))), 0x40 | 34);
    assert_int_equal(dos_result(load(m, BYTES(1, 2, WORD(0x8000), 0))), 0x40 | 34);
    assert_int_equal(dos_result(load(m, (const uint8_t *)"", 0)), 0x40 | 34);
    assert_int_equal(dos_result(load(m, BYTES(1, 3, WORD(0x3000), 0))), 0x40 | 36);
    dos_write_text(m, CALL_FCB, "NONE");
    assert_int_equal(dos_result(dos_call(m, AT_LOAD, (GuestRegisters){.de = CALL_FCB})), 0x5F);
    dos_write_text(m, CALL_FCB, "*KI");
    assert_int_equal(dos_result(dos_call(m, AT_LOAD, (GuestRegisters){.de = CALL_FCB})), 0x40 | 38);

    GranuleConfig config = granule_default_config();
    config.lower_case = false;
    granule_configure(m, &config);
    guest_wait(m, "VTOS READY");
    guest_settle(m);
    assert_int_equal(dos_result(load(m, BYTES(1, 3, WORD(0x3C00), 'a'))), 0x40 | 35);
}

static void an_execute_only_program_runs_but_does_not_load(void **state) {
    Granule *m = *state;
    dos_put_program(m, "X/CMD", BYTES(0x22, WORD(0x8000), 0x3A, WORD(AT_FLAGS), 0xC9));
    patch_entry(m, 0, "X/CMD", 0, BYTES(0x16));
    patch_entry(m, 0, "X/CMD", 16, BYTES(WORD(0x42E0)));
    dos_write_text(m, CALL_FCB, "X/CMD");
    assert_int_equal(dos_result(dos_call(m, AT_LOAD, (GuestRegisters){.de = CALL_FCB})), 0x40 | 37);
    granule_poke(m, AT_FLAGS, 0x81);
    dos_write_text(m, CALL_FCB, "X/CMD");
    assert_int_equal(dos_call(m, AT_RUN, (GuestRegisters){.de = CALL_FCB, .hl = 0x1234}).a, 0x83);
    assert_int_equal(guest_word(m, 0x8000), 0x1234);
    dos_expect(m, "", "");
    assert_int_equal(granule_peek(m, AT_FLAGS), 0x81);
}

static void every_error_has_its_message(void **state) {
    static const char *const messages[] = {
        "NO ERROR",
        "PARITY ERROR DURING HEADER READ",
        "SEEK ERROR DURING READ",
        "LOST DATA DURING READ",
        "PARITY ERROR DURING READ",
        "DATA RECORD NOT FOUND DURING READ",
        "ATTEMPTED TO READ SYSTEM DATA RECORD",
        "ATTEMPTED TO READ LOCKED/DELETED DATA RECORD",
        "DEVICE NOT AVAILABLE",
        "PARITY ERROR DURING HEADER WRITE",
        "SEEK ERROR DURING WRITE",
        "LOST DATA DURING WRITE",
        "PARITY ERROR DURING WRITE",
        "DATA RECORD NOT FOUND DURING WRITE",
        "WRITE FAULT ON DISK DRIVE",
        "WRITE PROTECTED DISK",
        "ILLEGAL LOGICAL FILE NUMBER",
        "DIRECTORY READ ERROR",
        "DIRECTORY WRITE ERROR",
        "ILLEGAL FILE NAME",
        "GAT READ ERROR",
        "GAT WRITE ERROR",
        "HIT READ ERROR",
        "HIT WRITE ERROR",
        "FILE NOT IN DIRECTORY",
        "FILE ACCESS DENIED",
        "DIRECTORY SPACE FULL",
        "DISK SPACE FULL",
        "END OF FILE ENCOUNTERED",
        "RECORD NUMBER OUT OF RANGE",
        "DIRECTORY FULL - CAN'T EXTEND FILE",
        "PROGRAM NOT FOUND",
        "ILLEGAL DRIVE NUMBER",
        "NO DEVICE SPACE AVAILABLE",
        "LOAD FILE FORMAT ERROR",
        "MEMORY FAULT",
        "ATTEMPTED TO LOAD READ ONLY MEMORY",
        "ILLEGAL ACCESS ATTEMPTED TO PROTECTED FILE",
        "FILE NOT OPEN",
    };
    Granule *m = *state;
    for (size_t error = 0; error < 64; error++) {
        dos_clear_screen(m);
        const GuestRegisters in = {(uint8_t)(0xC0 | error), GUEST_CARRY, 1, 2, 3, 4, 5};
        const GuestRegisters out = dos_call(m, AT_ERROR, in);
        assert_memory_equal(&in, &out, sizeof in);
        const char *message = error < COUNT_OF(messages) ? messages[error]
                              : error == 61 ? "BLANK DISK OR DOUBLE DENSITY WITH NO DOUBLER"
                              : error == 62 ? "DISK NOT READABLE HERE - TRY DRIVE 1"
                                            : "UNKNOWN ERROR CODE";
        assert_memory_equal(guest_screen(m), message, strlen(message));
        assert_int_equal(guest_screen(m)[strlen(message)], '\n');
    }
}

static void a_full_report_names_the_file_and_the_caller(void **state) {
    Granule *m = *state;
    dos_put_program(m, "E/CMD",
                    BYTES(0x11, WORD(CALL_FCB), 0x21, WORD(CALL_BUFFER), 0xCD, WORD(AT_OPEN), 0xCC,
                          WORD(AT_REW), 0xCD, WORD(AT_ERROR), 0x76));
    dos_write_text(m, CALL_FCB, "LOST/DAT.SECRET");
    dos_expect(m, "E",
               "*** ERRCOD=24, FILE NOT IN DIRECTORY ***\n<FILE=LOST/DAT> REFERENCED AT X'730C'\n");
    dos_put_text(m, 1, "LOST/DAT", "");
    dos_write_text(m, CALL_FCB, "LOST/DAT");
    dos_expect(m, "E",
               "*** ERRCOD=28, END OF FILE ENCOUNTERED ***\n"
               "<FILE=LOST/DAT:1> REFERENCED AT X'730C'\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        DOS_TEST(records_of_every_length_load_from_a_scattered_file),
        DOS_TEST(a_member_is_found_through_its_directory),
        DOS_TEST(bad_modules_are_refused),
        DOS_TEST(an_execute_only_program_runs_but_does_not_load),
        DOS_TEST(every_error_has_its_message),
        DOS_TEST(a_full_report_names_the_file_and_the_caller),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
