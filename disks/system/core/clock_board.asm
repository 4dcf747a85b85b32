; Reading a battery clock with an MSM5832, in its 24-hour mode. It has a decimal digit at each port.

        .include "system.inc"

CLOCK_PORT      = 0xB0                  ; seconds, minutes, hours, weekday, day, month and year
NO_CLOCK        = 0xFF
DIGIT_MASK      = 0x0F
LOW_TENS_MASK   = 0x03                  ; the tens of the hour and the day share a port with flags

; Sets the time and the date. Out: carry, unless there is no clock. Alters all.
        public  read_clock_board
        in      a, (CLOCK_PORT)
        cp      NO_CLOCK
        ret     z
        ld      b, a
        ld      c, CLOCK_PORT
        ld      hl, SECONDS
        call    read_field
        call    read_field
        call    read_short_field
        inc     c
        inc     l                       ; DAY
        call    read_short_field
        call    read_field
        ld      l, YEAR & 0xFF
        call    read_field
        in      a, (CLOCK_PORT)
        cp      b
        jr      nz, read_clock_board    ; a second has passed, and may have carried
        scf
        ret

; Stores the number at ports C and C + 1 at HL. Both advance. Alters A, DE.
read_short_field:
        ld      d, LOW_TENS_MASK
        jr      read_digits
read_field:
        ld      d, DIGIT_MASK
read_digits:
        in      a, (c)
        and     DIGIT_MASK
        ld      (hl), a
        inc     c
        in      a, (c)
        inc     c
        and     d
        ld      e, 10
        call    DOS_MULTEA
        add     a, (hl)
        ld      (hl), a
        inc     l
        ret
