// Random programs, on Granule's Z80 and on libz80ex, and on our two interpreters.
#include <stdlib.h>
#include <string.h>

#include <z80ex/z80ex.h>

#include "support/bare_cpu.h"

static uint8_t peer_memory[Z80_MEMORY];

static Z80EX_BYTE peer_read(Z80EX_CONTEXT *peer, Z80EX_WORD address, int m1, void *data) {
    (void)peer, (void)m1, (void)data;
    return peer_memory[address];
}

static void peer_write(Z80EX_CONTEXT *peer, Z80EX_WORD address, Z80EX_BYTE value, void *data) {
    (void)peer, (void)data;
    peer_memory[address] = value;
}

static Z80EX_BYTE peer_in(Z80EX_CONTEXT *peer, Z80EX_WORD port, void *data) {
    (void)peer, (void)data;
    return port >> 8;
}

static void peer_out(Z80EX_CONTEXT *peer, Z80EX_WORD port, Z80EX_BYTE value, void *data) {
    (void)peer, (void)port, (void)value, (void)data;
}

static void randomise(BareCpu *cpu, uint32_t *seed) {
    for (int address = 0; address < Z80_MEMORY; address++) {
        const uint8_t byte = test_random(seed);
        cpu->z.memory[address] = byte == 0x76 ? 0xED : byte; // no HALT
    }
}

// Starts both at a random address, with the peer's flags, so that no difference carries over.
static void restart(BareCpu *cpu, Z80EX_CONTEXT *peer, uint32_t *seed) {
    cpu->z.state.main.pc = (uint16_t)test_random(seed);
    cpu->z.state.main.f = z80ex_get_reg(peer, regAF) & 0xFF;
    z80ex_set_reg(peer, regPC, cpu->z.state.main.pc);
}

static Z80State peer_state(Z80EX_CONTEXT *peer) {
#define GET(name) z80ex_get_reg(peer, reg##name)
    return (Z80State){
        .main = {GET(AF) >> 8, GET(AF) & 0xFF, GET(BC), GET(DE), GET(HL), GET(SP), GET(PC), false},
        .index = {GET(IX), GET(IY)},
        .af2 = GET(AF_),
        .bc2 = GET(BC_),
        .de2 = GET(DE_),
        .hl2 = GET(HL_),
        .i = GET(I),
        .r = (GET(R) & 0x7F) | (GET(R7) & 0x80),
        .im = GET(IM),
        .iff1 = GET(IFF1),
        .iff2 = GET(IFF2),
    };
}

// libz80ex knows neither Q nor what a repeating block instruction does to F, and hides WZ.
static void agrees_with_libz80ex(void **state) {
    (void)state;
    uint32_t seed = 1977;
    BareCpu *cpu = bare_cpu_new(BY_RUNNING);
    Z80EX_CONTEXT *peer =
        z80ex_create(peer_read, NULL, peer_write, NULL, peer_in, NULL, peer_out, NULL, NULL, NULL);
    randomise(cpu, &seed);
    memcpy(peer_memory, cpu->z.memory, Z80_MEMORY);
    cpu->z.state = peer_state(peer);
    uint64_t peer_clock = 0;
    for (int i = 0; i < 1000000; i++) {
        restart(cpu, peer, &seed);
        const uint16_t start = cpu->z.state.main.pc;
        if (cpu->z.memory[start] == 0x76 || cpu->z.memory[(uint16_t)(start + 1)] == 0x76) {
            continue;
        }
        bare_cpu_run(cpu, BY_RUNNING, cpu->z.state.clock + 1);
        do {
            peer_clock += z80ex_step(peer);
        } while (z80ex_last_op_type(peer) != 0);

        Z80State expected = peer_state(peer);
        const Z80State *got = &cpu->z.state;
        const bool repeats = (uint16_t)(got->wz - 1) == got->main.pc;
        const uint32_t unknown = FLAG_X | FLAG_Y | (repeats ? FLAG_H | FLAG_PV : 0);
        expected.main.f = (expected.main.f & ~unknown) | (got->main.f & unknown);
        expected.wz = got->wz;
        const char *wrong = z80_difference(got, &expected);
        if (wrong || got->clock != peer_clock) {
            fail_msg("step %d, opcode %02X %02X: %s", i, peer_memory[start],
                     peer_memory[(uint16_t)(start + 1)], wrong ? wrong : "T-states");
        }
    }
    assert_memory_equal(cpu->z.memory, peer_memory, Z80_MEMORY);
    z80ex_destroy(peer);
    free(cpu);
}

// Runs of many instructions show what single ones cannot: Q, R and the clock carried along.
static void both_interpreters_agree(void **state) {
    (void)state;
    uint32_t seed = 1980;
    BareCpu *running = bare_cpu_new(BY_RUNNING);
    BareCpu *stepping = bare_cpu_new(BY_STEPPING);
    for (int round = 0; round < 20000; round++) {
        if (round % 200 == 0) {
            randomise(running, &seed);
            memcpy(stepping->z.memory, running->z.memory, Z80_MEMORY);
        }
        running->z.state.main.pc = round % 8 ? (uint16_t)test_random(&seed) : 0xFFFF - round % 5;
        running->z.state.after = Z80_AFTER_NOTHING;
        stepping->z.state = running->z.state;
        const uint64_t stop_at = running->z.state.clock + test_random(&seed) % 1000;
        bare_cpu_run(running, BY_RUNNING, stop_at);
        bare_cpu_run(stepping, BY_STEPPING, stop_at);
        assert_null(z80_difference(&running->z.state, &stepping->z.state));
        assert_int_equal(running->z.state.clock, stepping->z.state.clock);
        assert_int_equal(running->z.state.main.q, stepping->z.state.main.q);
        assert_int_equal(memcmp(running->z.memory, stepping->z.memory, Z80_MEMORY), 0);
    }
    free(running);
    free(stepping);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_libz80ex),
        cmocka_unit_test(both_interpreters_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
