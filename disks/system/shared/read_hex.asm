; Reading a hexadecimal number.

        .include "system.inc"

; In: HL = text. Out: BC = its last four digits, or 0 if there are none; HL past it. Alters A.
        public  read_hex
        ld      bc, 0
next:   call    hex_digit
        ret     nc
        inc     hl
        push    hl
        ld      h, b
        ld      l, c
        .rept   4
        add     hl, hl
        .endr
        or      l
        ld      c, a
        ld      b, h
        pop     hl
        jr      next
