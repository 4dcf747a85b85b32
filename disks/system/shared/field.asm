; The words of a command line.

        .include "system.inc"

; Copies a run of letters and digits, as capitals. Those beyond the limit are passed over.
; In: HL = text, DE = destination, B = limit. Out: HL at the delimiter, DE advanced, B = room left;
; Z if the run was empty. Alters A.
        public  copy_word
        call    alphanumeric
        jr      c, store
        xor     a
        ret
store:  inc     hl
        inc     b
        dec     b
        jr      z, full
        ld      (de), a
        inc     de
        dec     b
full:   call    alphanumeric
        jr      c, store
        or      1
        ret

; Stores B spaces at DE, which advances.
        public  pad_word
        ld      a, ' '
        inc     b
        jr      padded
pad:    ld      (de), a
        inc     de
padded: djnz    pad
        ret
