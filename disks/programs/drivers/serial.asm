; RS232/DVR: a driver for the RS-232-C board, for input and output.

        .include "dos.inc"

UART_RESET      = 0xE8
UART_RATE       = 0xE9                  ; sending in the high half, receiving in the low
UART_CONTROL    = 0xEA
UART_STATUS     = 0xEA
UART_DATA       = 0xEB
NO_BOARD        = 0xFF                  ; as a status

; Bit numbers in the status.
READY_TO_SEND   = 6
RECEIVED        = 7

; In the control byte. DTR and RTS are on when their bits are clear.
NO_BREAK        = 0x04
NO_PARITY       = 0x08
TWO_STOPS       = 0x10
EVEN_PARITY     = 0x80
RATES           = 16
SHORTEST_WORD   = 5

; In: DE = the DCB, HL = the parameters.
        program
        push    de
        ld      de, parameters
        call    parse_parameters
        call    choose_rate
        call    choose_framing
        ld      a, (add_feed)
        and     LF
        ld      (after_return), a
        out     (UART_RESET), a
        in      a, (UART_STATUS)
        cp      NO_BOARD
        ld      hl, no_board
        jp      z, fail
        call    set_up
        ld      hl, driver
        ld      bc, driver_end - driver
        call    install_resident
        pop     ix
        di
        ld      (ix + DCB_TYPE), 1 << DCB_INPUT | 1 << DCB_OUTPUT | 1 << DCB_CONTROL
        ld      (ix + DCB_DRIVER), e
        ld      (ix + DCB_DRIVER + 1), d
        ei
        ret

choose_rate:
        ld      hl, rates
        ld      de, (baud)
        ld      bc, RATES << 8          ; C counts in both halves
next_rate:
        ld      a, (hl)
        inc     hl
        cp      e
        ld      a, (hl)
        inc     hl
        jr      nz, other_rate
        cp      d
other_rate:
        ld      a, c
        ld      (rate), a
        ret     z
        add     a, 0x11
        ld      c, a
        djnz    next_rate
        jp      fail_parameter

choose_framing:
        ld      hl, (word_length)
        ld      de, -SHORTEST_WORD
        add     hl, de
        ld      a, l
        and     ~3 & 0xFF
        or      h
        jp      nz, fail_parameter
        ld      de, word_codes
        add     hl, de
        ld      c, (hl)
        ld      hl, (stop_bits)
        dec     hl
        ld      a, l
        and     ~1 & 0xFF
        or      h
        jp      nz, fail_parameter
        sub     l
        and     TWO_STOPS
        or      c
        ld      c, a
        ld      a, (even)
        ld      b, a
        ld      hl, odd
        and     (hl)
        jp      nz, fail_parameter
        ld      a, b
        or      (hl)
        cpl
        and     NO_PARITY
        or      c
        ld      c, a
        ld      a, b
        and     EVEN_PARITY
        or      c
        or      NO_BREAK
        ld      (framing), a
        ret

rates:  .word   50, 75, 110, 135, 150, 300, 600, 1200
        .word   1800, 2000, 2400, 3600, 4800, 7200, 9600, 19200
word_codes:
        .byte   0x00, 0x40, 0x20, 0x60

parameters:
        parameter BAUD, baud
        parameter WORD, word_length
        parameter STOP, stop_bits
        parameter EVEN, even
        parameter ODD, odd
        parameter ADDLF, add_feed
        .byte   0

baud:           .word   9600
word_length:    .word   8
stop_bits:      .word   1
even:           .word   0
odd:            .word   0
add_feed:       .word   0

no_board:
        text_line "THERE IS NO RS-232 BOARD"

; The resident part. In: carry for input, Z for output of C. SYSGEN brings it back on a board that
; has forgotten its settings, or on no board at all, so it trusts neither.
driver: push    af
        call    set_up
        relocated
        pop     af
        jr      c, input
        ld      a, 0
        ret     nz
        call    send
        relocated
        ld      a, c
        cp      CR
        jr      nz, sent
after_return = . + 1
        ld      c, 0
        inc     c
        dec     c
        call    nz, send
        relocated
sent:   xor     a
        ret

send:   in      a, (UART_STATUS)
        bit     READY_TO_SEND, a
        jr      z, send
        ld      a, c
        out     (UART_DATA), a
        ret

; Out: A = a byte, or 0.
input:  in      a, (UART_STATUS)
        inc     a                       ; NO_BOARD
        ret     z
        dec     a
        and     1 << RECEIVED
        ret     z
        in      a, (UART_DATA)
        or      a
        ret

rate = . + 1
set_up: ld      a, 0
        out     (UART_RATE), a
framing = . + 1
        ld      a, 0
        out     (UART_CONTROL), a
        ret
driver_end:
