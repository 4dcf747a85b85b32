; The digits of a hexadecimal number.

        .include "dos.inc"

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
