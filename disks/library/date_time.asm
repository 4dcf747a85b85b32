; DATE and TIME: setting and showing them.

        .include "dos.inc"

FIRST_YEAR = 1980
FEBRUARY   = 2

        command DATE
        ld      a, (hl)
        cp      ' '
        jr      c, show_date
        ld      bc, 12 << 8 | '/'
        call    field_and_separator
        ld      d, a
        ld      b, 31
        call    field_and_separator
        ld      e, a
        call    year_field
        ld      c, a
        call    require_end
        call    days_in_month
        dec     e
        cp      e
        jp      c, bad_format
        jp      z, bad_format
        inc     e
        ld      a, c
        ld      (YEAR), a
        ld      (KEPT_YEAR), a
        ld      (DAY), de
        and     7
        ld      c, a
        ld      a, e
        add     a, a
        add     a, a
        add     a, a
        or      c
        ld      (KEPT_DAY), a
        ld      a, d
        xor     KEPT_MONTH_MARK
        ld      (KEPT_MONTH), a
        ret

show_date:
        ld      a, (MONTH)
        or      a
        ld      hl, no_date
        jp      z, DOS_LOGOT
        ld      hl, shown
        call    DOS_DATE
show:   ld      (hl), CR
        ld      hl, shown
        jp      DOS_LOGOT

; In: D = month, C = year. Out: A, which is 0 for month 0. Alters B, HL.
days_in_month:
        ld      hl, month_lengths - 1
        ld      b, d
        inc     b
next_month:
        inc     hl
        djnz    next_month
        ld      a, d
        xor     FEBRUARY
        ld      b, a
        ld      a, c
        and     3
        or      b
        ld      a, (hl)
        ret     nz
        inc     a
        ret

        command TIME
        ld      a, (hl)
        cp      ' '
        jr      c, show_time
        ld      bc, 23 << 8 | ':'
        call    field_and_separator
        ld      d, a
        ld      b, 59
        call    field
        ld      e, a
        call    skip_spaces
        cp      ' '
        ld      a, 0
        call    nc, separator_and_field
        push    af
        call    require_end
        pop     af
        di
        ld      (SECONDS), a
        ld      (MINUTES), de
        ei
        ret

show_time:
        ld      hl, shown
        call    DOS_TIME
        jr      show

bad_format:
        ld      hl, complaint
        jp      fail

; These take HL = text, which advances, B = the field's highest value and C = the separator. They
; return the field's value in A, or fail.
separator_and_field:
        call    separator
field:  push    de
        call    number
        jr      in_range

field_and_separator:
        call    field
separator:
        push    af
        ld      a, (hl)
        inc     hl
        cp      c
        jr      nz, bad_format
        pop     af
        ret

; Two digits, or a whole year from 1980 to 2079.
year_field:
        push    de
        call    number
        ld      b, 99
        inc     d
        dec     d
        jr      z, in_range
        push    hl
        ld      hl, -FIRST_YEAR
        add     hl, de
        ld      a, h
        or      a
        jr      nz, bad_format
        ld      a, b
        cp      l
        jr      c, bad_format
        ex      de, hl
        ld      a, 100
        call    DOS_DIVIDE
        pop     hl
        pop     de
        ret

; The end of a field, whose value is in DE. The caller's DE is on the stack.
in_range:
        ld      a, d
        or      a
        jr      nz, bad_format
        ld      a, b
        cp      e
        jr      c, bad_format
        ld      a, e
        pop     de
        ret

; Reads one to four digits. In: HL = text, which advances. Out: DE. Alters A.
number: push    bc
        ld      de, 0
        ld      b, 5
        call    digit
        jr      nc, bad_format
next_digit:
        dec     b
        jr      z, bad_format
        push    hl
        ld      l, a
        ld      h, 0
        ld      c, 10
times_ten:
        add     hl, de
        dec     c
        jr      nz, times_ten
        ex      de, hl
        pop     hl
        inc     hl
        call    digit
        jr      c, next_digit
        pop     bc
        ret

; Out: carry, and A = its value, if the character at HL is a digit.
digit:  ld      a, (hl)
        sub     '0'
        cp      10
        ret

month_lengths:
        .byte   0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31
complaint:
        text_line "BAD FORMAT"
no_date:
        text_line "--NO DATE--"

        .bss
shown:  .space  9
