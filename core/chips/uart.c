#include "chips/uart.h"

enum { RATE_BITS = 4, RATE_MASK = 0x0F, RATE_9600 = 0x0E, LENGTH_SHIFT = 5 };

static const uint16_t TWICE_THE_BAUD[] = {100,  150,  220,  269,  300,  600,   1200,  2400,
                                          3600, 4000, 4800, 7200, 9600, 14400, 19200, 38400};
static const uint8_t DATA_BITS[] = {5, 7, 6, 8}; // the board crosses the chip's two pins

void uart_reset(Uart *uart) {
    uart->status = UART_CAN_SEND;
    uart->sent_at = uart->received_at = NEVER;
}

void uart_power_on(Uart *uart) {
    *uart = (Uart){.control = UART_LENGTH | UART_NO_PARITY | UART_NO_BREAK | UART_DTR | UART_RTS,
                   .rates = RATE_9600 << RATE_BITS | RATE_9600};
    uart_reset(uart);
}

GranuleSerialLine uart_line(const Uart *uart) {
    const uint8_t control = uart->control;
    return (GranuleSerialLine){
        .send_baud = TWICE_THE_BAUD[uart->rates >> RATE_BITS] / 2,
        .receive_baud = TWICE_THE_BAUD[uart->rates & RATE_MASK] / 2,
        .data_bits = DATA_BITS[(control & UART_LENGTH) >> LENGTH_SHIFT],
        .stop_bits = control & UART_TWO_STOPS ? 2 : 1,
        .parity = control & UART_NO_PARITY     ? GRANULE_PARITY_NONE
                  : control & UART_EVEN_PARITY ? GRANULE_PARITY_EVEN
                                               : GRANULE_PARITY_ODD,
        .dtr = !(control & UART_DTR),
        .rts = !(control & UART_RTS),
        .breaking = !(control & UART_NO_BREAK),
    };
}

static uint64_t character_time(const Uart *uart, int rate) {
    const GranuleSerialLine line = uart_line(uart);
    const int bits = 1 + line.data_bits + (line.parity != GRANULE_PARITY_NONE) + line.stop_bits;
    const int half_bits = 2 * bits - (line.data_bits == 5 && line.stop_bits == 2);
    return (uint64_t)GRANULE_CLOCK_HZ * (uint64_t)half_bits / TWICE_THE_BAUD[rate];
}

static uint8_t data_bits_of(const Uart *uart, uint8_t value) {
    return value & (uint8_t)((1U << uart_line(uart).data_bits) - 1);
}

void uart_write(Uart *uart, uint8_t value) {
    uart->holding = value;
    uart->status &= ~UART_CAN_SEND;
}

uint8_t uart_read(Uart *uart) {
    uart->status &= ~UART_RECEIVED;
    return uart->received;
}

void uart_start_sending(Uart *uart, uint64_t time) {
    if (uart->sent_at == NEVER && !(uart->status & UART_CAN_SEND)) {
        uart->sending = data_bits_of(uart, uart->holding);
        uart->status |= UART_CAN_SEND;
        uart->sent_at = time + character_time(uart, uart->rates >> RATE_BITS);
    }
}

int uart_finish_sending(Uart *uart, uint64_t time) {
    if (time < uart->sent_at) {
        return UART_NOTHING;
    }
    uart->sent_at = NEVER;
    return uart->sending;
}

void uart_start_receiving(Uart *uart, uint64_t time) {
    if (uart->received_at == NEVER) {
        uart->received_at = time + character_time(uart, uart->rates & RATE_MASK);
    }
}

bool uart_finish_receiving(Uart *uart, uint64_t time, uint8_t value) {
    if (time < uart->received_at || uart->status & UART_RECEIVED) {
        return false;
    }
    uart->received = data_bits_of(uart, value);
    uart->status |= UART_RECEIVED;
    uart->received_at = NEVER;
    return true;
}

void uart_stream(Stream *s, Uart *uart) {
    STREAM_8(s, uart->control);
    STREAM_8(s, uart->rates);
    STREAM_8(s, uart->status);
    STREAM_8(s, uart->received);
    STREAM_8(s, uart->holding);
    STREAM_8(s, uart->sending);
    STREAM_64(s, uart->sent_at);
    STREAM_64(s, uart->received_at);
}
