// The RS-232-C board, at ports E8H to EBH, and the cable from it to the host.
#include <stdlib.h>
#include <string.h>

#include "chips/uart.h"
#include "machine/machine.h"
#include "media/bytes.h"

enum { PORT_MODEM = 0xE8, PORT_RATES, PORT_CONTROL, PORT_DATA, PORT_COUNT = 4 };
// A modem line reads 0 while it is on. CTS, DSR and CD are; nothing rings.
enum { MODEM_READY = 0x1F, MODEM_CTS_OFF = 0x80 };
enum { SWITCHES_9600_8N1 = 0x6F };
enum { FIRST_OUTPUT_ROOM = 4096 };

typedef struct {
    Uart uart;
    bool held;
    // A byte stays here until the guest has read it, so that a reset of the UART does not lose it.
    uint16_t waiting;
    uint8_t input[GRANULE_SERIAL_INPUT_LIMIT];
} Serial;

// What the guest has sent. It is the host's, so snapshots and rewind leave it alone.
typedef struct {
    uint8_t *bytes;
    size_t first, end, room;
} Output;

static Serial *serial_of(const Granule *m) {
    return m->state[DEVICE_SERIAL];
}

static Output *output_of(const Granule *m) {
    return m->state[DEVICE_SERIAL_OUTPUT];
}

static void make_room(Output *output) {
    if (output->first > output->room / 2) {
        output->end -= output->first;
        memmove(output->bytes, output->bytes + output->first, output->end);
        output->first = 0;
        return;
    }
    const size_t room = output->room ? 2 * output->room : FIRST_OUTPUT_ROOM;
    uint8_t *bytes = realloc(output->bytes, room);
    if (bytes) {
        output->bytes = bytes;
        output->room = room;
    }
}

static void add_output(Output *output, uint8_t value) {
    if (output->end - output->first == GRANULE_SERIAL_OUTPUT_LIMIT) {
        return;
    }
    if (output->end == output->room) {
        make_room(output);
    }
    if (output->end < output->room) {
        output->bytes[output->end++] = value;
    }
}

// Moves whatever is due at `time`, and starts whatever can follow it.
static void advance(Granule *m, uint64_t time) {
    Serial *serial = serial_of(m);
    Uart *uart = &serial->uart;
    const int sent = uart_finish_sending(uart, time);
    if (sent != UART_NOTHING && !m->host.replaying) {
        add_output(output_of(m), (uint8_t)sent);
    }
    if (!serial->held) {
        uart_start_sending(uart, time);
    }
    if (serial->waiting > 0) {
        uart_finish_receiving(uart, time, serial->input[0]);
    }
    const bool unread = uart->status & UART_RECEIVED;
    if (serial->waiting > unread) {
        uart_start_receiving(uart, time);
    }
    const uint64_t arrival = unread || serial->waiting == 0 ? NEVER : uart->received_at;
    event_schedule(m, DEVICE_SERIAL, arrival < uart->sent_at ? arrival : uart->sent_at);
    if (m->model->serial_requests) {
        m->model->serial_requests(m, uart->status & UART_CAN_SEND, unread);
    }
}

static uint8_t read_data(Granule *m) {
    Serial *serial = serial_of(m);
    if (serial->uart.status & UART_RECEIVED && serial->waiting > 0) {
        memmove(serial->input, serial->input + 1, --serial->waiting);
    }
    const uint8_t value = uart_read(&serial->uart);
    advance(m, now(m));
    return value;
}

static uint8_t read_port(Granule *m, uint8_t port) {
    const Serial *serial = serial_of(m);
    if (port != PORT_DATA) {
        polling_steady(m, NEVER);
    }
    switch (port) {
    case PORT_MODEM:
        return MODEM_READY | (serial->held ? MODEM_CTS_OFF : 0);
    case PORT_RATES:
        return m->model->serial_switches ? SWITCHES_9600_8N1 : OPEN_BUS;
    case PORT_CONTROL:
        return serial->uart.status;
    default:
        return read_data(m);
    }
}

static void write_port(Granule *m, uint8_t port, uint8_t value) {
    Uart *uart = &serial_of(m)->uart;
    switch (port) {
    case PORT_MODEM:
        uart_reset(uart);
        break;
    case PORT_RATES:
        uart->rates = value;
        break;
    case PORT_CONTROL:
        uart->control = value;
        break;
    default:
        uart_write(uart, value);
    }
    advance(m, now(m));
}

GranuleSerialLine granule_serial_line(const Granule *machine) {
    return uart_line(&serial_of(machine)->uart);
}

size_t granule_serial_write(Granule *machine, const uint8_t *bytes, size_t size) {
    Serial *serial = serial_of(machine);
    size = min_size(size, sizeof serial->input - serial->waiting);
    if (size == 0 || !device_fitted(machine, DEVICE_SERIAL)) {
        return 0;
    }
    memcpy(serial->input + serial->waiting, bytes, size);
    serial->waiting += (uint16_t)size;
    machine->disturbed = true;
    advance(machine, now(machine));
    return size;
}

size_t granule_serial_read(Granule *machine, uint8_t *bytes, size_t size) {
    Output *output = output_of(machine);
    size = min_size(size, output->end - output->first);
    if (size > 0) {
        memcpy(bytes, output->bytes + output->first, size);
        output->first += size;
    }
    return size;
}

void granule_serial_hold(Granule *machine, bool hold) {
    if (device_fitted(machine, DEVICE_SERIAL) && serial_of(machine)->held != hold) {
        serial_of(machine)->held = hold;
        machine->disturbed = true;
        advance(machine, now(machine));
    }
}

static void connect(Granule *m) {
    bus_claim_ports(m, PORT_MODEM, PORT_COUNT, read_port, write_port);
}

// The button does not reach the board, but the model may have forgotten its requests.
static void reset(Granule *m) {
    advance(m, now(m));
}

// What is still in the cable is kept.
static void power_on(Granule *m) {
    uart_power_on(&serial_of(m)->uart);
    advance(m, now(m));
}

static void stream(Stream *s, Granule *m) {
    Serial *serial = serial_of(m);
    uart_stream(s, &serial->uart);
    STREAM_FLAG(s, serial->held);
    STREAM_UP_TO(s, serial->waiting, 2, sizeof serial->input);
    stream_bytes(s, serial->input, serial->waiting);
}

const Device serial_device = {
    .needs = FITTING_BOARD(GRANULE_BOARD_SERIAL),
    .size = sizeof(Serial),
    .connect = connect,
    .power_on = power_on,
    .reset = reset,
    .wake = advance,
    .stream = stream,
    .tag = "RS23",
    .version = 1,
};

static void release_output(Granule *m) {
    free(output_of(m)->bytes);
}

const Device serial_output_device = {.size = sizeof(Output), .release = release_output};
