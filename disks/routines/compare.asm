; Comparing memory.

        .include "dos.inc"

; In: HL, DE = two blocks, B = their size, 0 meaning 256. Out: Z if they match. Alters A, B, DE, HL.
        public  compare_bytes
        ld      a, (de)
        cp      (hl)
        ret     nz
        inc     de
        inc     hl
        djnz    compare_bytes
        ret
