; Taking the date from a clock board, or recovering it after a reset, and showing it.

        .include "system.inc"

WEEKDAY_PLACE   = SCREEN + 11 * SCREEN_COLUMNS + 23
DATE_PLACE      = SCREEN + 12 * SCREEN_COLUMNS + 20
NO_DATE_PLACE   = DATE_PLACE + 3
FIRST_YEAR      = 80
MARCH           = 3

        public  restore_date
        call    read_clock_board
        jr      nc, date_from_memory
        ld      de, (DAY)
        ld      a, d
        dec     a
        cp      12
        ld      a, (YEAR)
        jr      c, show_date
        ld      hl, 0                   ; a clock that has never been set
        ld      (SECONDS), hl
        ld      (HOURS), hl
        ld      (DAY), hl
date_from_memory:
        ld      a, (KEPT_MONTH)
        xor     KEPT_MONTH_MARK
        ld      d, a
        dec     a
        cp      12
        jr      nc, no_date
        ld      a, (KEPT_DAY)
        ld      c, a
        rrca
        rrca
        rrca
        and     0x1F
        jr      z, no_date
        ld      e, a
        ld      (DAY), de
        call    kept_year
        ld      (YEAR), a

; In: A = year, D = month, E = day.
show_date:
        ld      bc, 1900
        ld      l, a
        ld      h, 0
        cp      FIRST_YEAR
        jr      nc, in_century
        ld      bc, 2000
in_century:
        add     hl, bc
        push    hl
        call    show_weekday
        ld      hl, DATE_PLACE
        ld      (CURSOR), hl
        ld      a, (MONTH)
        ld      hl, months
        call    show_name
        ld      a, ' '
        call    ROM_DISPLAY
        ld      hl, (DAY)
        ld      h, 0
        call    show_number
        ld      hl, comma
        call    DOS_DSPLY
        pop     hl
        call    show_number
        ld      a, CR
        jp      ROM_DISPLAY

; Shows HL in decimal. Alters A, DE, HL.
show_number:
        ld      a, 10
        call    DOS_DIVIDE
        push    af
        ld      a, h
        or      l
        call    nz, show_number
        pop     af
        add     a, '0'
        jp      ROM_DISPLAY

no_date:
        ld      hl, 0
        ld      (KEPT_MONTH), hl
        ld      hl, NO_DATE_PLACE
        ld      (CURSOR), hl
        ld      hl, no_date_text
        jp      DOS_DSPLY

; In: C = KEPT_DAY. Out: A = KEPT_YEAR if the two agree, else the year of the 1980s that C names.
kept_year:
        ld      a, (KEPT_YEAR)
        ld      b, a
        cp      100
        jr      nc, from_day
        xor     c
        and     7
        ld      a, b
        ret     z
from_day:
        ld      a, c
        and     7
        add     a, FIRST_YEAR
        ret

; Counting years from March puts each leap day last. In: HL = year, D = month, E = day.
show_weekday:
        ld      a, d
        cp      MARCH
        jr      nc, count_days
        dec     hl
count_days:
        push    hl
        ld      a, 4
        call    DOS_DIVIDE
        pop     bc
        add     hl, bc
        ld      b, 0
        ld      c, e
        add     hl, bc
        ex      de, hl
        ld      c, h
        ld      hl, month_shifts - 1
        add     hl, bc
        ld      l, (hl)
        ld      h, b
        add     hl, de
        ld      a, 7
        call    DOS_DIVIDE
        inc     a
        ld      hl, WEEKDAY_PLACE
        ld      (CURSOR), hl
        ld      hl, weekdays

; Shows the Ath text at HL, counting from 1.
show_name:
        dec     a
        jp      z, DOS_DSPLY
        ld      e, a
        ld      a, ETX
        ld      b, a
        cpir
        ld      a, e
        jr      show_name

; The overlay area has no room for these.
        .section .finish, "x"
month_shifts:
        .byte   0, 3, 2, 5, 0, 3, 5, 1, 4, 6, 2, 4
weekdays:
        .irp    name, SATURDAY, SUNDAY, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY
        phrase  \name
        .endr
months:
        .irp    name, JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER
        phrase  \name
        .endr
        .irp    name, OCTOBER, NOVEMBER, DECEMBER
        phrase  \name
        .endr
comma:  phrase  ", "
no_date_text:
        text_line "--NO DATE--"
