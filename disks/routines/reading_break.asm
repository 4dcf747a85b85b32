; Letting the user pause or stop the reading of a file byte by byte.

        .include "dos.inc"

BYTES_APART     = 16

; As check_break, but only every few bytes: a program that looks at the keyboard all the time seems,
; to an emulator that has text to type, to be waiting for it. In: DE = the FCB. Alters A.
        public  check_break_while_reading
        push    hl
        ld      hl, FCB_OFFSET
        add     hl, de
        ld      a, (hl)
        pop     hl
        and     BYTES_APART - 1
        jp      z, check_break
        xor     a
        ret
