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

; Out: carry and A = the value of the digit at HL, if it is one.
        public  hex_digit
        ld      a, (hl)
        call    upper_case
        sub     '0'
        cp      10
        ret     c
        sub     'A' - '0'
        cp      6
        ret     nc
        add     a, 10
        scf
        ret
