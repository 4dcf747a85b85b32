; The time of day and the date.

        .include "system.inc"

RUNS_A_SECOND   = 5
CLOCK_PLACE     = SCREEN + 53
TRACE_PLACE     = SCREEN + 46
FEBRUARY        = 2
AUGUST          = 8

        .section .timer, "x"
        public  time_task
        .word   keep_time
        .byte   RUNS_A_SECOND

; The task of SLOT_TIME.
keep_time:
        dec     (ix + 2)
        ret     nz
        ld      (ix + 2), RUNS_A_SECOND
        ld      hl, SECONDS
        ld      c, 0
        ld      a, 59
        call    count_up
        call    c, count_up
        ld      a, 23
        call    c, count_up
        ret     nc
        jp      next_day

; Adds one to the byte at HL. On passing A it gives carry, stores C there and moves HL on.
count_up:
        inc     (hl)
        cp      (hl)
        ret     nc
        ld      (hl), c
        inc     hl
        ret

        .text

; In: HL = YEAR, C = 0. With no date set, there is still none.
next_day:
        ld      a, (MONTH)
        or      a
        ret     z
        cp      FEBRUARY
        jr      z, february
        cp      AUGUST
        sbc     a, -1                   ; odd for a long month
        or      30
        jr      count_day
february:
        ld      a, (hl)
        and     3
        cp      1
        ld      a, 28
        adc     a, c
count_day:
        inc     c
        inc     l
        call    count_up
        ld      a, 12
        call    c, count_up
        ret     nc
        dec     c
        ld      l, YEAR & 0xFF
        ld      a, 99
        jp      count_up

        public  show_clock
        ld      hl, CLOCK_PLACE

; DOS_TIME.
        public  format_time
        ld      de, HOURS
        ld      c, ':'
        jr      format_fields

; DOS_DATE.
        public  format_date
        ld      de, MONTH
        ld      c, '/'

; Stores the three bytes from DE downwards as two digits each, with C between them.
format_fields:
        ld      b, 3
field:  ld      a, (de)
        dec     e
        ld      (hl), '0' - 1
tens:   inc     (hl)
        sub     10
        jr      nc, tens
        inc     hl
        add     a, '0' + 10
        ld      (hl), a
        inc     hl
        dec     b
        ret     z
        ld      (hl), c
        inc     hl
        jr      field

        .section .lowcode, "x"
        public  show_trace
        ld      de, (interrupted_address)
        ld      hl, TRACE_PLACE
        jp      DOS_HEX16
