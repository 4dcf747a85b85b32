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
        ld      a, 60
        call    count_up
        call    z, count_up
        ld      a, 24
        call    z, count_up
        ret     nz
        jp      next_day

; Adds one to the byte at HL. On reaching A it gives Z, clears the byte and moves HL on.
count_up:
        inc     (hl)
        cp      (hl)
        ret     nz
        ld      (hl), 0
        inc     hl
        ret

        .text

; In: HL = YEAR. With no date set, there is still none.
next_day:
        ld      a, (hl)
        and     3
        sub     1
        ld      a, 28 / 2
        rla                             ; the length of February
        ld      b, a
        ld      a, (MONTH)
        or      a
        ret     z
        cp      FEBRUARY
        jr      z, count_day
        cp      AUGUST
        sbc     a, -1                   ; odd for a long month
        or      30
        ld      b, a
count_day:
        ld      a, b
        call    count_from_one
        ld      a, 12
        call    c, count_from_one
        ret     nc
        ld      l, YEAR & 0xFF
        ld      a, 100
        jp      count_up

        .section .gap1, "x"

; Moves HL on and adds one to the byte there. On passing A it gives carry, and the byte becomes 1.
count_from_one:
        inc     l
        inc     (hl)
        cp      (hl)
        ret     nc
        ld      (hl), 1
        ret

        .text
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
