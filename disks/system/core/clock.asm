; The time of day and the date.

        .include "system.inc"

RUNS_A_SECOND   = 5
CLOCK_PLACE     = SCREEN + 53
TRACE_PLACE     = SCREEN + 46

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
        inc     l                       ; DAY
        ld      a, (hl)
        or      a
        ret     z
        inc     (hl)
        ret

; Adds one to the byte at HL. On reaching A it gives Z, clears the byte and moves HL on.
count_up:
        inc     (hl)
        cp      (hl)
        ret     nz
        ld      (hl), 0
        inc     hl
        ret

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
