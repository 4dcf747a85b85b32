; Going through a directory in the order in which DIR lists it.

        .include "dos.inc"

; Steps to the next entry: through each sector, then on to the next.
; In and out: B = DEC, C = drive. Out: Z when there are no more. Alters A.
        public  next_dec
        ld      a, b
        add     a, DIR_ENTRY_SIZE
        ld      b, a
        ret     nc
        inc     b
        push    hl
        ld      a, c
        add     a, ENTRY_SECTORS & 0xFF
        ld      l, a
        ld      h, ENTRY_SECTORS >> 8
        ld      a, (hl)
        pop     hl
        cp      b
        ret
