// The Z80, as a device.
#include "machine/machine.h"

static void power_on(Granule *m) {
    z80_reset(&m->cpu);
}

static void stream_registers(Stream *s, Z80State *cpu) {
    STREAM_8(s, cpu->main.f);
    STREAM_8(s, cpu->main.a);
    STREAM_16(s, cpu->main.bc);
    STREAM_16(s, cpu->main.de);
    STREAM_16(s, cpu->main.hl);
    STREAM_16(s, cpu->index[0]);
    STREAM_16(s, cpu->index[1]);
    STREAM_16(s, cpu->main.sp);
    STREAM_16(s, cpu->main.pc);
    STREAM_16(s, cpu->af2);
    STREAM_16(s, cpu->bc2);
    STREAM_16(s, cpu->de2);
    STREAM_16(s, cpu->hl2);
    STREAM_16(s, cpu->wz);
    STREAM_8(s, cpu->i);
    STREAM_8(s, cpu->r);
}

static void stream(Stream *s, Granule *m) {
    Z80State *cpu = &m->cpu.state;
    time_stream_rate(s, m);
    stream_registers(s, cpu);
    STREAM_UP_TO(s, cpu->im, 1, 2);
    STREAM_FLAG(s, cpu->iff1);
    STREAM_FLAG(s, cpu->iff2);
    STREAM_FLAG(s, cpu->main.q);
    STREAM_FLAG(s, cpu->irq);
    STREAM_FLAG(s, cpu->nmi);
    STREAM_UP_TO(s, cpu->after, 1, Z80_AFTER_HALT);
}

const Device cpu_device = {.power_on = power_on, .stream = stream, .tag = "CPU ", .version = 1};
