; Reading a decimal number.

        .include "system.inc"

; In: HL = text. Out: BC = the number modulo 65536, or 0 if there is none; HL past it. Alters A.
        public  read_decimal
        ld      bc, 0
digit:  ld      a, (hl)
        sub     '0'
        cp      10
        ret     nc
        inc     hl
        push    hl
        ld      h, b
        ld      l, c
        add     hl, hl
        add     hl, hl
        add     hl, bc
        add     hl, hl
        ld      c, a
        ld      b, 0
        add     hl, bc
        ld      b, h
        ld      c, l
        pop     hl
        jr      digit
