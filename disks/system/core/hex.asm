; Numbers in hexadecimal.

        .include "system.inc"

        based   DOS_HEX16
        pin     DOS_HEX16
        ld      a, d
        call    DOS_HEX8
        ld      a, e

        pin     DOS_HEX8
        call    digit

; Exchanges the halves of A, and writes what was the high one.
digit:  .rept   4
        rlca
        .endr
        push    af
        and     0x0F
        cp      10
        sbc     a, 0x69                 ; with DAA, this makes 0-9 and A-F
        daa
        ld      (hl), a
        inc     hl
        pop     af
        ret
