#include "models/model3/interrupts.h"

#include "machine/machine.h"
#include "models/model3/cassette.h"

enum { PORT_IRQ = 0xE0, PORT_NMI = 0xE4, PORT_WIDTH = 4 };
enum { TIMER_PERIOD = GRANULE_CLOCK_HZ / 30 };

typedef struct {
    uint8_t irq_causes, irq_mask;
    uint8_t nmi_causes, nmi_mask;
} Interrupts;

static Interrupts *interrupts_of(const Granule *m) {
    return m->state[DEVICE_MODEL_3_INTERRUPTS];
}

void model3_set_irq(Granule *m, uint8_t causes, bool pending) {
    Interrupts *lines = interrupts_of(m);
    lines->irq_causes = pending ? lines->irq_causes | causes : lines->irq_causes & ~causes;
    m->cpu.state.irq = lines->irq_causes & lines->irq_mask;
    if (m->cpu.state.irq) {
        z80_stop_by(&m->cpu, 0);
    }
}

uint8_t model3_irq_mask(const Granule *m) {
    return interrupts_of(m)->irq_mask;
}

// The CPU sees only the line's edge. The button cannot be masked.
static void change_nmi(Granule *m, uint8_t causes, uint8_t mask) {
    Interrupts *lines = interrupts_of(m);
    if (!(lines->nmi_causes & (lines->nmi_mask | NMI_BUTTON)) && (causes & (mask | NMI_BUTTON))) {
        m->cpu.state.nmi = true;
        z80_stop_by(&m->cpu, 0);
    }
    lines->nmi_causes = causes;
    lines->nmi_mask = mask;
}

void model3_set_nmi(Granule *m, uint8_t causes, bool pending) {
    const Interrupts *lines = interrupts_of(m);
    change_nmi(m, pending ? lines->nmi_causes | causes : lines->nmi_causes & ~causes,
               lines->nmi_mask);
}

static uint8_t read_causes(Granule *m, uint8_t port) {
    return ~(port < PORT_NMI ? interrupts_of(m)->irq_causes : interrupts_of(m)->nmi_causes);
}

static void write_mask(Granule *m, uint8_t port, uint8_t value) {
    Interrupts *lines = interrupts_of(m);
    if (port >= PORT_NMI) {
        change_nmi(m, lines->nmi_causes, value);
        return;
    }
    lines->irq_mask = value;
    model3_set_irq(m, 0, false);
    model3_watch_tape(m);
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT_IRQ, 2 * PORT_WIDTH, read_causes, write_mask);
}

static void reset(Granule *m) {
    *interrupts_of(m) = (Interrupts){0};
    m->cpu.state.irq = false;
}

static void power_on(Granule *m) {
    reset(m);
    event_schedule(m, DEVICE_MODEL_3_INTERRUPTS, now(m) + TIMER_PERIOD);
}

static void tick(Granule *m, uint64_t time) {
    model3_set_irq(m, IRQ_TIMER, true);
    event_schedule(m, DEVICE_MODEL_3_INTERRUPTS, time + TIMER_PERIOD);
}

static void stream(Stream *s, Granule *m) {
    Interrupts *lines = interrupts_of(m);
    STREAM_8(s, lines->irq_causes);
    STREAM_8(s, lines->irq_mask);
    STREAM_8(s, lines->nmi_causes);
    STREAM_8(s, lines->nmi_mask);
}

const Device model3_interrupts_device = {
    .needs = FITTING_MODEL_3,
    .size = sizeof(Interrupts),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .wake = tick,
    .stream = stream,
    .tag = "INT3",
    .version = 1,
};
