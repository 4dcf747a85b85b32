#include "support/dos_calls.h"

#include <string.h>

enum { ETX = 3, PATTERN_LIMIT = 100000, CODE_LIMIT = 250 };

GuestRegisters dos_call(Granule *machine, uint16_t address, GuestRegisters registers) {
    guest_call(machine, address, &registers);
    return registers;
}

int dos_result(GuestRegisters registers) {
    if (registers.f & GUEST_ZERO) {
        return 0;
    }
    assert_int_not_equal(registers.a, 0);
    return registers.a;
}

static int call_keeping_registers(Granule *machine, uint16_t address, GuestRegisters in) {
    in.ix = 0x1234;
    in.iy = 0x5678;
    const GuestRegisters out = dos_call(machine, address, in);
    assert_int_equal(out.bc, in.bc);
    assert_int_equal(out.de, in.de);
    assert_int_equal(out.hl, in.hl);
    assert_int_equal(out.ix, in.ix);
    assert_int_equal(out.iy, in.iy);
    return dos_result(out);
}

int dos_file_call(Granule *machine, uint16_t address, uint16_t bc) {
    const GuestRegisters in = {.bc = bc, .de = CALL_FCB, .hl = CALL_RECORD};
    return call_keeping_registers(machine, address, in);
}

int dos_open(Granule *machine, uint16_t address, const char *spec, int record_length) {
    dos_write_text(machine, CALL_FCB, spec);
    const GuestRegisters in = {
        .bc = (uint16_t)(record_length << 8), .de = CALL_FCB, .hl = CALL_BUFFER};
    return call_keeping_registers(machine, address, in);
}

int dos_write_bytes(Granule *machine, const void *bytes, size_t size) {
    int error = 0;
    for (size_t i = 0; i < size && !error; i++) {
        const GuestRegisters in = {.a = ((const uint8_t *)bytes)[i], .de = CALL_FCB};
        error = call_keeping_registers(machine, AT_PUT, in);
    }
    return error;
}

void dos_write_text(Granule *machine, uint16_t address, const char *text) {
    guest_write(machine, address, text, strlen(text));
    granule_poke(machine, (uint16_t)(address + strlen(text)), ETX);
}

const char *dos_read_text(const Granule *machine, uint16_t address) {
    static char text[GRANULE_COLUMNS + 1];
    guest_read(machine, address, text, GRANULE_COLUMNS);
    char *end = memchr(text, ETX, GRANULE_COLUMNS);
    assert_non_null(end);
    *end = '\0';
    return text;
}

void dos_assert_memory(const Granule *machine, uint16_t address, const void *bytes, size_t size) {
    static uint8_t memory[0x10000];
    guest_read(machine, address, memory, size);
    assert_memory_equal(memory, bytes, size);
}

void dos_put_program(Granule *machine, const char *name, const uint8_t *code, size_t size) {
    assert_in_range(size, 1, CODE_LIMIT);
    uint8_t module[CODE_LIMIT + 8] = {1, (uint8_t)(size + 2), WORD(CALL_CODE)};
    memcpy(module + 4, code, size);
    memcpy(module + 4 + size, (const uint8_t[]){2, 2, WORD(CALL_CODE)}, 4);
    dos_put(machine, 0, name, module, size + 8);
}

const uint8_t *dos_pattern(size_t size) {
    static uint8_t bytes[PATTERN_LIMIT];
    assert_in_range(size, 0, PATTERN_LIMIT);
    uint32_t seed = 1980;
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)test_random(&seed);
    }
    return bytes;
}

void dos_hold(Granule *machine, uint32_t key, double seconds) {
    assert_true(granule_key_down(machine, key, key));
    guest_seconds(machine, seconds);
    granule_key_up(machine, key);
    guest_seconds(machine, 0.2);
}
