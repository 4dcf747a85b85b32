// A TR1602 UART with its BR1941 baud-rate generator, a whole character at a time.
//
// Not modelled: the single bits, and so parity and framing errors; and overruns, since the far end
// is taken to wait.
#ifndef CHIPS_UART_H
#define CHIPS_UART_H

#include "chips/ticks.h"
#include "granule/serial.h"

enum { UART_RECEIVED = 0x80, UART_CAN_SEND = 0x40 };
enum {
    UART_EVEN_PARITY = 0x80,
    UART_LENGTH = 0x60,
    UART_TWO_STOPS = 0x10,
    UART_NO_PARITY = 0x08,
    UART_NO_BREAK = 0x04,
    UART_DTR = 0x02,
    UART_RTS = 0x01,
};
enum { UART_NOTHING = -1 };

typedef struct {
    uint8_t control;
    uint8_t rates; // to send in the high half, to receive in the low
    uint8_t status;
    uint8_t received, holding, sending;
    uint64_t sent_at, received_at; // when the character on each wire ends, or NEVER
} Uart;

// At 9600 baud, with eight bits, no parity and one stop bit.
void uart_power_on(Uart *uart);
// Forgets the characters in both directions, and keeps the settings.
void uart_reset(Uart *uart);
GranuleSerialLine uart_line(const Uart *uart);

void uart_write(Uart *uart, uint8_t value);
uint8_t uart_read(Uart *uart);

// Starts to send the character that was written, if the wire is free.
void uart_start_sending(Uart *uart, uint64_t time);
// Returns the character whose last bit has gone by `time`, or UART_NOTHING.
int uart_finish_sending(Uart *uart, uint64_t time);
// Starts to receive a character, if the wire is free.
void uart_start_receiving(Uart *uart, uint64_t time);
// Takes `value` as the character, if its last bit has come and the one before has been read.
// Returns whether it did.
bool uart_finish_receiving(Uart *uart, uint64_t time, uint8_t value);

void uart_stream(Stream *s, Uart *uart);

#endif
